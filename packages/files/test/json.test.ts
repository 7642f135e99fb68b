import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locateJson, parseJson, walkJson } from '../src/index.js';

test.each([
  ['{\n  "a": 1,\n}', 'line 2, column 9: no comma may come before "}"'],
  ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3: expected a comma or "}"'],
  ['{"a": [1, 2', 'line 1, column 12: the text ends where a comma or "]" should be'],
  ['{"a": "half', 'line 1, column 7: this string is not closed'],
  ['{"a": "C:\\data"}', 'line 1, column 10: a backslash must be doubled'],
  ['{ // note\n}', 'line 1, column 3: JSON cannot hold comments'],
  ["{'a': 1}", 'line 1, column 2: JSON needs straight double quotes'],
  ['{"a": hunter2}', 'line 1, column 7: expected a value'],
  ['', 'line 1, column 1: the text ends where a value should be'],
  ['[1 x]', 'line 1, column 4: expected a comma or "]"'],
  ['{"a" 1}', 'line 1, column 6: expected a colon'],
  ['[1.]', 'line 1, column 2: this number is not complete'],
  ['["\\n\t"]', 'line 1, column 5: a tab or control character must be escaped'],
  ['{} {}', 'line 1, column 4: expected the end of the text'],
])('the mistake in %j is placed and named', (text, where) => {
  expect(() => parseJson(text, { name: 'a.json' })).toThrow(`a.json is not valid JSON at ${where}.`);
});

test('__proto__ is a key like any other', () => {
  const value = parseJson('{"__proto__": {"admin": true}}');
  expect(Object.keys(value)).toEqual(['__proto__']);
  expect(value.admin).toBeUndefined();
});

test('a long run of brackets is a syntax error, not a stack overflow', () => {
  expect(() => parseJson('['.repeat(500_000))).toThrow('column 500001');
});

test('a path is located at its key, or at the nearest parent that exists', () => {
  const text = '{\n  "b": 0,\n  "a": [\n    {},\n    { "b": 2 }\n  ]\n}';
  expect(locateJson(text, ['a', 1, 'b'])).toEqual({ line: 5, column: 7 });
  expect(locateJson(text, ['a', '0', 'missing'])).toEqual({ line: 4, column: 5 });
});

test('after any edit, JSON parses or its mistake has a place inside the text', () => {
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(3), fc.string({ maxLength: 2 }), (json, seed, cut, added) => {
      const at = seed % json.length;
      const text = json.slice(0, at) + added + json.slice(at + cut);
      try {
        parseJson(text);
      } catch (error) {
        expect(error).toMatchObject({ code: 'syntax', line: 1 });
        expect(error.column).toBeLessThanOrEqual(text.length + 1);
      }
    }),
  );
});

test('the end of any valid JSON can be reached', () => {
  fc.assert(
    fc.property(fc.json(), (json) => {
      expect(locateJson(`[${json},\n0]`, [1])).toEqual({ line: 2, column: 1 });
    }),
  );
});

test('a walk meets a repeated key each time, and gives numbers as they are written', () => {
  const parts = [];
  walkJson('{\n  "a": [1.0],\n  "a": "2"\n}', (part) => parts.push(part));
  expect(parts).toEqual([
    { path: [], line: 1, column: 1 },
    { path: ['a'], line: 2, column: 3 },
    { path: ['a', 0], line: 2, column: 9, numberText: '1.0' },
    { path: ['a'], line: 3, column: 3 },
  ]);
});
