import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { settle, t, toFields } from '../src/index.js';

const typeOf = (schema) => toFields({ value: schema }).fields.value;
const shown = (result) => (result.ok ? result.value : `refused: ${result.problem.message}`);
const read = async (schema, text) => shown(await settle(typeOf(schema).fromText(text)));
const leftOut = async (schema) => shown(await settle(typeOf(schema).info.whenLeftOut()));
const stringOrNumber = z.union([z.string(), z.number()]);

test.each([
  ['an ArkType string', type('string'), '12', '12'],
  ['a Valibot pipe', toStandardJsonSchema(v.pipe(v.string(), v.trim(), v.check(Boolean))), ' a ', 'a'],
  ['a Valibot schema without JSON Schema', v.pipe(v.string(), v.trim()), '12', '12'],
  ['a URL', z.url(), 'https://münchen.de', 'https://münchen.de'],
  ['a list of URLs', z.array(z.url()), 'https://münchen.de, a:b', ['https://münchen.de', 'a:b']],
  ['a pattern with flags', z.string().regex(/^abc$/i), 'ABC', 'ABC'],
  ['a multiple', z.number().multipleOf(0.01), '19.99', 19.99],
  ['a plain multiple', { type: 'number', multipleOf: 0.01 }, '1000000019.99', 1000000019.99],
  [
    'no plain multiple',
    { type: 'number', multipleOf: 0.01 },
    '19.995',
    'refused: The value must be multiple of 0.01.',
  ],
  ['strings or numbers', z.array(stringOrNumber), '["007", 12]', ['007', 12]],
  ['the same without JSON', z.array(stringOrNumber), '007, 12', ['007', 12]],
  ['any JSON', z.json(), '{"a":1}', { a: 1 }],
  [
    'JSON that would be rounded',
    z.json(),
    '[9007199254740993]',
    'refused: A number in it is too large to be held exactly.',
  ],
  ['a nullable list', z.array(z.string()).nullable(), 'null', null],
  ['a nullable list without JSON', z.array(z.int()).nullable(), '1,0x2', [1, 2]],
  ['a string or list', z.union([z.string(), z.array(z.string())]), 'Doe, Jane', 'Doe, Jane'],
  ['a tuple with a rest', z.tuple([z.string()], z.number()), '1, 2, 3', ['1', 2, 3]],
  [
    'a draft-07 tuple',
    { type: 'array', items: [{ type: 'string' }, { type: 'number' }] },
    '["a", 1]',
    ['a', 1],
  ],
  ['a root $ref', { $ref: '#/definitions/zip', definitions: { zip: { type: 'string' } } }, '90210', '90210'],
  ['allOf', { allOf: [{ type: 'string' }, { minLength: 5 }] }, '90210', '90210'],
  ['a boolean or choice', z.union([z.boolean(), z.literal('auto')]), 'yes', true],
  [
    'a preprocessor that splits',
    z.preprocess((text) => text.split(':'), z.array(z.string())),
    'a:b',
    ['a', 'b'],
  ],
  ["the author's message", z.int().min(1, 'Give one or more'), '0', 'refused: Give one or more.'],
  ['a wrong type', z.int(), 'many', 'refused: "many" is not an integer.'],
  [
    'an async refinement that throws',
    z.string().refine(() => Promise.reject(new Error('Offline'))),
    'a',
    'refused: Offline.',
  ],
])('%s reads %3$j', async (_, schema, text, expected) => {
  expect(await read(schema, text)).toEqual(expected);
});

test('a value that looks wrong is refused at once, and the rest wait for the line to be run', () => {
  let calls = 0;
  const level = typeOf(z.enum(['low', 'high']).refine(async (value) => ++calls && value));
  calls = 0;
  expect([level.fromText('low').ok, calls]).toEqual([undefined, 0]);
  expect(typeOf(z.enum(['low', 'high'])).fromText('hgih').problem.suggestions).toEqual(['high']);
  expect(typeOf({ type: 'integer' }).fromText('x').ok).toBe(false);
});

describe('a value that is left out', () => {
  test('is what the schema makes of nothing', async () => {
    expect(await leftOut(z.stringbool().default(true))).toBe(true);
    expect(
      await leftOut(
        z
          .string()
          .default('abc')
          .transform((text) => text.length),
      ),
    ).toBe(3);
  });

  test('gets a new default each time, and none is shown', async () => {
    const id = typeOf(z.string().default(() => randomUUID()));
    expect(id.info.whenLeftOut().value).not.toBe(id.info.whenLeftOut().value);
    expect([id.info.optional, id.jsonSchema()]).toEqual([true, { type: 'string' }]);
  });

  test('is optional with an async refinement, and required where a preprocessor throws', () => {
    const optional = (schema) => typeOf(schema).info.optional;
    expect(
      optional(
        z
          .string()
          .optional()
          .refine(async () => true),
      ),
    ).toBe(true);
    expect(optional(v.optionalAsync(v.string()))).toBe(true);
    expect(optional(z.preprocess((text) => text.trim(), z.string()))).toBe(false);
  });
});

test('one schema for all the values may be a reference, an intersection or a union', () => {
  const required = (source) =>
    Object.entries(toFields(source).fields).map(([key, { info }]) => (info.optional ? `${key}?` : key));
  const object = { type: 'object', properties: { a: { type: 'string' }, b: { $ref: '#' } }, required: ['a'] };
  expect(required({ $ref: '#/$defs/all', $defs: { all: object } })).toEqual(['a', 'b?']);
  expect(required({ allOf: [object, { properties: { c: {} }, required: ['c'] }] })).toEqual(['a', 'b?', 'c']);
  expect(
    required(z.union([z.object({ k: z.literal('a'), n: z.int() }), z.object({ k: z.literal('b') })])),
  ).toEqual(['k', 'n?']);
  expect(required(type({ a: 'string', 'b?': 'Date' }))).toEqual(['a', 'b?']);
  expect(() => toFields(v.object({}))).toThrow('toStandardJsonSchema');
});

test.each([
  [
    'writeOnly',
    { type: 'object', properties: { key: { type: 'string', writeOnly: true, default: 'hunter2' } } },
  ],
  ['a password', { type: 'string', format: 'password', examples: ['hunter2'] }],
  [
    'a reference',
    { type: 'array', items: { $ref: '#/$defs/p' }, $defs: { p: { format: 'password', default: 'hunter2' } } },
  ],
  ['Zod', z.object({ db: z.object({ pass: z.string().default('hunter2').meta({ format: 'password' }) }) })],
  ['t.string', t.string({ format: 'password' }).default('hunter2')],
])('a secret is found by %s, and its samples are not published', (_, schema) => {
  for (const secret of [typeOf(schema), t.json(schema)]) {
    expect(secret.info.secret).toBe(true);
    expect(JSON.stringify(secret.jsonSchema())).not.toContain('hunter2');
  }
});

test('a secret in one field, or a property that is only named so, makes no other a secret', () => {
  const { fields } = toFields({
    type: 'object',
    properties: { a: { $ref: '#/$defs/p' }, b: { type: 'array', items: { $ref: '#/$defs/n' } } },
    $defs: { p: { format: 'password' }, n: { properties: { writeOnly: true } } },
  });
  expect([fields.a.info.secret, fields.b.info.secret]).toEqual([true, false]);
});

test('every JSON Schema that a type gives is valid 2020-12, and means the same', () => {
  const draft7 = {
    type: 'array',
    items: [{ type: 'string' }, { $ref: '#/items/0' }],
    additionalItems: false,
  };
  const fields = {
    number: t.number({ min: -Infinity, max: Infinity }),
    text: t.string({ max: Infinity }),
    list: t.list(t.int({ max: Infinity }), { max: Infinity }).bare(),
    zod: z.number().max(Infinity),
    draft4: { id: 'old', type: 'number', minimum: 1, exclusiveMinimum: true },
    draft7,
    json: z.json(),
  };
  const schema = JSON.parse(JSON.stringify(t.object(toFields(fields).fields).jsonSchema()));
  const check = new Ajv2020({ strict: false }).compile(schema);
  const good = { number: 1, text: '', list: true, zod: 1, draft4: 2, draft7: ['a', 'b'], json: [[1]] };
  const changes = [{}, { draft4: 1 }, { draft7: ['a', 1] }, { draft7: ['a', 'b', 'c'] }];
  expect(changes.map((change) => check({ ...good, ...change }))).toEqual([true, false, false, false]);
  expect(new Ajv({ strict: false }).validate(draft7, good.draft7)).toBe(true);
});

test("a schema that ajv cannot compile is the author's error, however deep it lies", async () => {
  const broken = t.object({ all: t.list(t.json({ type: 'string', pattern: '(' })) });
  await expect(broken.info.compile()).rejects.toThrow('The JSON Schema cannot be compiled: Invalid regular');
  await expect(broken.validate({ all: ['a'] })).rejects.toThrow(TypeError);
  expect(t.object({ a: t.json(z.string()) }).info.compile).toBeUndefined();
});

test("a custom type's own keywords hold for JSON from outside", async () => {
  const code = t.list(t.custom({ name: 'code', parse: String, schema: { maxLength: 2 } }));
  expect([(await code.validate(['ab'])).ok, (await code.validate(['abc'])).ok]).toEqual([true, false]);
});

test('plain types validate where eval is forbidden, and a JSON Schema says why it cannot', () => {
  const program = `
    import { t } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    const type = t.object({ to: t.list(t.string({ format: 'email' })), n: t.int() });
    console.log((await type.validate({ to: ['a@example.com'], n: 1 })).ok, (await type.validate({ to: [] })).ok);
    await t.json({ type: 'number' }).validate(1).catch(({ message }) => console.log(message));`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', program];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toMatch(
    /^true false\n.*ajv needs eval/,
  );
});
