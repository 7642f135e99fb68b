import { t } from '@virgule/schema';
import { expectTypeOf, test } from 'vitest';
import { openState } from '../src/index.js';

test('a document is typed by its schema, and a migration may say what it expects', async () => {
  const counter = openState({ app: 'a' }).document('counter', {
    schema: t.object({ n: t.int().default(0) }),
    version: 2,
    migrations: { 2: (old: { count: number }) => ({ n: old.count }) },
  });
  expectTypeOf(await counter.read()).toEqualTypeOf<{ n: number }>();
  await counter.update((data) => {
    data.n++;
  });
  // @ts-expect-error: n is a number.
  await counter.update(() => ({ n: 'one' }));
});

test('namespaces are typed by their author', () => {
  interface Tool {
    url: string;
    retries?: number;
  }
  const state = openState<{ tool: Tool }>({ app: 'a' });
  state.values.tool.url = 'x';
  expectTypeOf(state.values.tool.url).toEqualTypeOf<string>();
  expectTypeOf(state.namespace('tool').get('url')).toEqualTypeOf<string | undefined>();
  expectTypeOf(state.namespace('tool').get('retries', 3)).toEqualTypeOf<number>();
  // @ts-expect-error: url is a string.
  state.namespace('tool').set('url', 1);
  // @ts-expect-error: there is no such namespace.
  state.namespace('other');
  // @ts-expect-error: values are one level deep.
  openState<{ tool: { list: string[] } }>({ app: 'a' });
});

test('untyped, any namespace takes any flat value', () => {
  const tool = openState({ app: 'a' }).namespace('tool');
  tool.set('url', 'x');
  expectTypeOf(tool.get('url', 'y')).toEqualTypeOf<string | number | boolean>();
});
