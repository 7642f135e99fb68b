import { describe, expect, test } from 'vitest';
import { didYouMean, settle, splitList, suggest, t, toJson } from '../src/index.js';

const read = (type, text, context?) => {
  const result = type.fromText(text, context);
  return result.ok ? result.value : `refused: ${result.problem.message}`;
};

describe('a value converts by its declared type alone', () => {
  test.each([
    ['string', t.string(), '007', '007'],
    ['string', t.string(), '', ''],
    ['email', t.string({ format: 'email' }), 'a@', 'refused: "a@" is not a valid email.'],
    ['pattern', t.string({ pattern: /^v\d$/ }), 'v10', 'refused: "v10" does not match /^v\\d$/.'],
    ['length', t.string({ max: 1 }), '👍', '👍'],
    ['int', t.int(), '-7', -7],
    ['int', t.int(), '0x1f', 31],
    ['int', t.int(), '1.5', 'refused: "1.5" is not an integer.'],
    ['int', t.int(), '', 'refused: "" is not an integer.'],
    ['int', t.int(), '0x', 'refused: "0x" is not an integer.'],
    ['int', t.int(), '9007199254740993', 'refused: "9007199254740993" is too large to be held exactly.'],
    ['bounds', t.int({ min: 1, max: 5 }), '5', 5],
    ['bounds', t.int({ min: 1, max: 5 }), '6', 'refused: 6 is out of range: it must be from 1 to 5.'],
    ['bigint', t.bigint(), '9007199254740993', 9007199254740993n],
    ['number', t.number(), '1e3', 1000],
    ['number', t.number(), 'Infinity', 'refused: "Infinity" is not a number.'],
    [
      'number',
      t.number(),
      '9007199254740995',
      'refused: "9007199254740995" is too large to be held exactly.',
    ],
    [
      'number',
      t.number(),
      '-9007199254740995.0',
      'refused: "-9007199254740995.0" is too large to be held exactly.',
    ],
    ['number', t.number(), '9007199254740996', 9007199254740996],
    ['number', t.number(), '6.02214076e23', 6.02214076e23],
    ['count', t.count({ max: 2 }), '3', 'refused: 3 is out of range: it must be from 0 to 2.'],
    ['choice', t.choice(['Auto', 'never'], { ignoreCase: true }), 'aUTO', 'Auto'],
    ['choice', t.choice(['mb', 'Mb'], { ignoreCase: true }), 'Mb', 'Mb'],
    [
      'choice',
      t.choice(['mb', 'Mb'], { ignoreCase: true }),
      'MB',
      'refused: "MB" could mean any of: mb, Mb.',
    ],
    ['custom', t.custom({ name: 'x', parse: () => undefined }), 'a', 'refused: "a" is not a valid x.'],
    [
      'custom',
      t.custom({ name: 'SQL query', parse: () => undefined }),
      'a',
      'refused: "a" is not a valid SQL query.',
    ],
    ['bytes', t.bytes(), '[0x0a, 0x0b]', new Uint8Array([10, 11])],
    ['bytes', t.bytes(), '[0, 255]', new Uint8Array([0, 255])],
    ['bytes', t.bytes(), '[4096]', 'refused: "[4096]" is not bytes.'],
    ['boolean', t.boolean(), 'ON', true],
    ['boolean', t.boolean(), '0', false],
    ['boolean', t.boolean(), 'y', 'refused: "y" is not true or false.'],
    ['list', t.list(t.int()), '[1, 2]', [1, 2]],
    ['list', t.list(t.string()), 'a,"b,c"', ['a', 'b,c']],
    ['nested list', t.list(t.list(t.int())), '[[1], [2, 3]]', [[1], [2, 3]]],
    ['pairs', t.pairs(t.int()), 'a=1,b=2', { a: 1, b: 2 }],
    ['json', t.json(), '{"a": [1]}', { a: [1] }],
    ['json', t.json(), '{a}', 'refused: "{a}" is not valid JSON.'],
    [
      'json',
      t.json(),
      '["12345678901234567890", 0.12345678901234567]',
      ['12345678901234567890', 0.12345678901234566],
    ],
    ['json', t.json(), '[12345678901234567890]', 'refused: A number in it is too large to be held exactly.'],
    ['json', t.json(), '1e999', 'refused: A number in it is too large to be held exactly.'],
    ['int', t.int(), '1e+30', 'refused: "1e+30" is too large to be held exactly.'],
    ['union', t.union(t.int(), t.choice(['all'])), 'all', 'all'],
    ['union', t.union(t.int(), t.string()), '3', 3],
    ['object', t.object({ n: t.int().default(1) }), '{"x": 2}', { n: 1, x: 2 }],
    ['bytes', t.bytes(), '0xdeadbeef', new Uint8Array([0xde, 0xad, 0xbe, 0xef])],
    ['bytes', t.bytes(), '0x00 0x01', new Uint8Array([0, 1])],
    ['bytes', t.bytes(), 'aGk=', new Uint8Array([104, 105])],
    ['bytes', t.bytes(), "b'h i'", new Uint8Array([104, 32, 105])],
    ['bytes', t.bytes(), '0xabc', 'refused: "0xabc" is not bytes.'],
  ])('%s reads %3$j', (_, type, text, expected) => {
    expect(read(type, text)).toEqual(expected);
  });
});

test('a wrong choice suggests the near one and lists them all', () => {
  expect(t.choice(['viewer', 'admin']).fromText('admn', { name: 'role' }).problem).toEqual({
    message: '"admn" is not a role.',
    hint: 'Did you mean "admin"? Choices: viewer, admin.',
    choices: ['viewer', 'admin'],
    suggestions: ['admin'],
  });
});

test('a choice whose name is a letter is not called "a x"', () => {
  expect(read(t.choice(['a']), 'b', { name: 'x' })).toBe('refused: "b" is not one of the choices.');
});

test('a modifier that cannot work throws at definition', () => {
  expect(() => t.choice(['a']).bare('b')).toThrow('The bare value does not fit its type');
  expect(() => t.boolean().bare()).toThrow('already stands without a value');
  expect(() => t.string().variadic()).toThrow('Only a list or pairs can be variadic');
  expect(() => t.string().env('$TOKEN')).toThrow('the name of a variable');
});

test('a map as a choice takes the key and gives the value, and its JSON form is the key', () => {
  const level = t.choice({ low: 1, high: 9 });
  expect([read(level, 'high'), level.toJson(9), level.default('low').info.fallback()]).toEqual([
    9,
    'high',
    1,
  ]);
  expect(read(level, 'constructor')).toMatch(/^refused/);
});

test('choices are computed at each use, sync or async', async () => {
  const fromState = t.choice(({ state }) => state.names);
  expect(read(fromState, 'b', { state: { names: ['b'] } })).toBe('b');
  expect(read(fromState, 'b', { state: { names: [] } })).toMatch(/^refused/);
  const later = t.choice(async () => ['x']).fromText('x');
  expect(later.ok).toBeUndefined();
  expect(await settle(later)).toEqual({ ok: true, value: 'x' });
});

test('a custom type has its own name, and what it throws becomes the hint', () => {
  const duration = t.custom({
    name: 'duration',
    parse(text) {
      if (!/^\d+s$/.test(text)) throw new Error('Write it as 5s.');
      return Number.parseInt(text, 10) * 1000;
    },
  });
  expect(read(duration, '5s')).toBe(5000);
  expect(duration.fromText('5').problem).toEqual({
    message: '"5" is not a duration.',
    hint: 'Write it as 5s.',
  });
});

test('a default that fails its own type throws at definition', () => {
  expect(() => t.int({ min: 1 }).default(0)).toThrow('The default does not fit its type, integer 1..');
  expect(() => t.choice(['a']).default('b')).toThrow('"b" is not one of the choices');
});

test('a default is a fresh copy each time', () => {
  const { fallback } = t.object({ tags: t.list(t.string()) }).default({ tags: [] }).info;
  fallback().tags.push('x');
  expect(fallback()).toEqual({ tags: [] });
});

test('withInfo changes or removes what a type says, and leaves its base and its conversions alone', () => {
  const base = t.int({ max: 5 }).default(3).short('n');
  const changed = base.withInfo({ fallback: undefined, short: undefined });
  expect([changed.info.short, changed.info.optional, changed.jsonSchema().default]).toEqual([
    undefined,
    true,
    undefined,
  ]);
  expect([read(changed, '4'), changed.fromText('6').ok, base.info.short]).toEqual([4, false, 'n']);
});

test('a secret is in no refusal and no JSON Schema', () => {
  const pin = t.int().secret();
  expect(JSON.stringify(pin.fromText('hunter2'))).not.toContain('hunter2');
  expect(JSON.stringify(pin.default(4321).jsonSchema())).not.toContain('4321');
});

test('__proto__ is a key like any other', () => {
  for (const value of [read(t.pairs(), '__proto__=x'), read(t.object({}), '{"__proto__": "x"}')]) {
    expect(Object.entries(value)).toEqual([['__proto__', 'x']]);
  }
});

test('JSON past the nesting limit is refused by name', () => {
  const deep = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(t.json().fromText(deep(64)).ok).toBe(true);
  expect(t.json().fromText(deep(65)).problem).toMatchObject({
    limit: true,
    message: expect.stringContaining('nesting limit of 64'),
  });
});

test('a type gives its JSON Schema', () => {
  const role = t.choice(['viewer', 'admin']).default('viewer').describe('What they may do');
  expect(t.object({ email: t.string({ format: 'email' }), role }).jsonSchema()).toEqual({
    type: 'object',
    required: ['email'],
    properties: {
      email: { type: 'string', format: 'email' },
      role: { type: 'string', enum: ['viewer', 'admin'], default: 'viewer', description: 'What they may do' },
    },
  });
});

test('any value has a JSON form', () => {
  const value = { big: 2n ** 64n, bytes: Buffer.from('hi'), map: new Map([['k', new Set([1])]]) };
  expect(toJson(value)).toEqual({ big: '18446744073709551616', bytes: 'aGk=', map: { k: [1] } });
});

test('a slip is matched to the names that are near it', () => {
  expect(didYouMean(suggest('tood', ['todo', 'view']))).toBe('Did you mean "todo"?');
  expect(
    ['verison', 'vrsoin', 'versionxy', 'VERSION', 'vxrsxox'].map((word) => suggest(word, ['version']).length),
  ).toEqual([1, 1, 1, 1, 0]);
  expect(didYouMean(suggest('zzz', ['todo']))).toBeUndefined();
});

test('commas inside brackets and quotes do not split a list', () => {
  expect(splitList('[{"a": 1, "b": 2}, \'x,y\']')).toEqual(['{"a": 1, "b": 2}', 'x,y']);
});
