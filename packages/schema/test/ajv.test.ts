import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { settle, t, toFields } from '../src/index.js';

const ajv = addFormats(new Ajv2020({ strict: false }));
const numbers = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const strings = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 5 }),
  fc.emailAddress(),
  fc.uuid(),
  fc.ipV4(),
  fc.constantFrom('a', 'b'),
);

test.each([
  ['int', t.int({ min: -3, max: 5 }), numbers],
  ['any int', t.int(), numbers],
  ['number', t.number({ min: -0.5, max: 7 }), numbers],
  ['string', t.string({ min: 2, max: 4 }), strings],
  ['pattern', t.string({ pattern: '^[a-f].*\\d' }), strings],
  ['email', t.string({ format: 'email' }), strings],
  ['uuid', t.string({ format: 'uuid' }), strings],
  ['ipv4', t.string({ format: 'ipv4' }), strings],
  ['choice', t.choice(['a', 'b']), strings],
  [
    'list',
    t.list(t.int({ min: 0 }), { min: 1, max: 3 }),
    fc.array(fc.integer({ min: -2, max: 9 }), { maxLength: 5 }),
  ],
  [
    'object',
    t.object({ a: t.int(), b: t.string().optional() }, { strict: true }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.oneof(numbers, strings)),
  ],
])('text conversion and ajv give the same verdicts for %s', (_, type, values) => {
  const check = ajv.compile(type.jsonSchema());
  const verdicts = new Set();
  fc.assert(
    fc.property(values, (value) => {
      const { ok } = type.fromText(typeof value === 'string' ? value : JSON.stringify(value));
      verdicts.add(ok);
      expect(ok).toBe(check(value));
    }),
  );
  expect(verdicts).toEqual(new Set([true, false]));
});

test('JSON from outside is not coerced, and is converted from its JSON form', async () => {
  expect((await t.int().validate('5')).problem.message).toBe('"5" is not an integer.');
  expect(await t.bigint().validate('12')).toEqual({ ok: true, value: 12n });
  expect(await t.bytes().validate('AAE=')).toEqual({ ok: true, value: new Uint8Array([0, 1]) });
});

test('a plain JSON Schema is checked by ajv, with keywords that no built-in type has', async () => {
  const { n } = toFields({ n: { type: 'integer', multipleOf: 5 } }).fields;
  expect(await settle(n.fromText('10'))).toEqual({ ok: true, value: 10 });
  expect((await settle(n.fromText('11'))).problem.message).toMatch(/multiple of 5/);
});

test('a Zod schema gives its description, default, choices and its own verdict', async () => {
  const { level, even } = toFields({
    level: z.enum(['low', 'high']).default('low').describe('How loud'),
    even: z.number().refine((n) => n % 2 === 0, 'It must be even'),
  }).fields;
  expect([level.info.description, level.info.fallback(), level.info.choices()]).toEqual([
    'How loud',
    'low',
    ['low', 'high'],
  ]);
  expect((await settle(even.fromText('3'))).problem.message).toBe('It must be even.');
});

test('something that is no type is refused by its key', () => {
  expect(() => toFields({ name: t.string })).toThrow('"name" is not a type or a schema. Call it');
});
