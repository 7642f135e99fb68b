import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { type Infer, type InferValues, type Json, t } from '../src/index.js';

const infer = <T>(type: T) => type as Infer<T>;

test('each type infers its value', () => {
  expectTypeOf(infer(t.string())).toEqualTypeOf<string>();
  expectTypeOf(infer(t.text())).toEqualTypeOf<string>();
  expectTypeOf(infer(t.path())).toEqualTypeOf<string>();
  expectTypeOf(infer(t.int())).toEqualTypeOf<number>();
  expectTypeOf(infer(t.number())).toEqualTypeOf<number>();
  expectTypeOf(infer(t.bigint())).toEqualTypeOf<bigint>();
  expectTypeOf(infer(t.boolean())).toEqualTypeOf<boolean>();
  expectTypeOf(infer(t.bytes())).toEqualTypeOf<Uint8Array>();
  expectTypeOf(infer(t.choice(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(infer(t.choice({ low: 1, high: 9 }))).toEqualTypeOf<number>();
  expectTypeOf(infer(t.choice(async () => ['a']))).toEqualTypeOf<string>();
  expectTypeOf(infer(t.list(t.int()))).toEqualTypeOf<number[]>();
  expectTypeOf(infer(t.rest(t.string()))).toEqualTypeOf<string[]>();
  expectTypeOf(infer(t.pairs())).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(infer(t.json())).toEqualTypeOf<Json>();
  expectTypeOf(infer(t.union(t.int(), t.choice(['all'])))).toEqualTypeOf<number | 'all'>();
  expectTypeOf(infer(t.custom({ name: 'date', parse: (text) => new Date(text) }))).toEqualTypeOf<Date>();
  expectTypeOf(infer(t.object({ a: t.int(), b: t.string().optional() }))).toEqualTypeOf<{
    a: number;
    b?: string;
  }>();
});

test('modifiers keep the type, and only optional adds undefined', () => {
  expectTypeOf(infer(t.int().describe('').short('n').secret().complete([]))).toEqualTypeOf<number>();
  expectTypeOf(infer(t.int().optional())).toEqualTypeOf<number | undefined>();
  expectTypeOf(infer(t.int().optional().default(1))).toEqualTypeOf<number>();
  expectTypeOf(infer(t.count().short('v').env('V').hidden().deprecated())).toEqualTypeOf<number>();
  expectTypeOf(infer(t.list(t.int()).variadic())).toEqualTypeOf<number[]>();
  expectTypeOf(infer(t.choice(['a', 'b'], { ignoreCase: true }).default('a').bare('b'))).toEqualTypeOf<
    'a' | 'b'
  >();
  expectTypeOf(infer(t.string().optional().bare())).toEqualTypeOf<string | true | undefined>();
  // @ts-expect-error The bare value is not a choice.
  t.choice(['a']).bare('b');
  // @ts-expect-error The default is not a choice.
  t.choice(['a']).default('b');
});

test('a computed choice or a completer may type any part of what it sees', () => {
  type App = { config: { db: string }; values: { table: string } };
  expectTypeOf(
    infer(t.choice(({ config, values }: App) => [config.db, values.table])),
  ).toEqualTypeOf<string>();
  t.string().complete<App>(({ config, text }) => [config.db + text]);
  // @ts-expect-error It is given no such thing.
  t.choice(({ nonsense }: { nonsense: string }) => [nonsense]);
});

test('JSON Schema and Zod infer too', () => {
  const fields = { n: { type: 'integer' }, name: z.string().optional() } as const;
  expectTypeOf(fields as unknown as InferValues<typeof fields>).toEqualTypeOf<{
    n: number;
    name: string | undefined;
  }>();
});
