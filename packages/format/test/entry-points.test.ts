import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blockForValue, progressFigures, stringifyJson } from '../src/data.js';
import { diffHunks } from '../src/diff.js';
import { formatBlock } from '../src/index.js';
import { formatLightBlock } from '../src/light.js';

test.each([
  ['text', []],
  ['data', []],
  ['light', ['get-east-asian-width']],
  ['diff', ['diff']],
  ['markdown', ['entities', 'marked']],
])('the built entry point %s imports only %j', (name, libraries) => {
  const built = readFileSync(new URL(`../dist/${name}.js`, import.meta.url), 'utf8');
  const imported = Array.from(built.matchAll(/^import .*"([^"/]+).*";$/gm), ([, library]) => library);
  expect([...new Set(imported)].sort()).toEqual(libraries);
});

test('the light formatter gives the same text, or declines what needs a library', () => {
  const panel = (body) => ({ type: 'panel', body });
  const table = panel({ type: 'value', value: [{ a: 1 }] });
  expect(formatLightBlock(table, { width: 20 })).toBe(formatBlock(table, { width: 20 }));
  expect(formatLightBlock({ type: 'diff', before: 'a', after: 'b' })).toBeUndefined();
  expect(formatLightBlock(panel(panel({ type: 'markdown', text: 'a' })))).toBeUndefined();
});

test('values, JSON and progress are offered as data', () => {
  expect(blockForValue([{ a: 1 }])).toEqual({ type: 'table', columns: ['a'], rows: [[1]] });
  expect(stringifyJson(new Set([1n]))).toBe('[\n  "1"\n]');
  expect(
    progressFigures({ type: 'progress', label: '', done: 3, total: 12, unit: 'files', startedAt: 0 }, 2000),
  ).toEqual({
    share: 0.25,
    percent: '25%',
    count: '3/12 files',
    speed: '1.5 files/s',
    time: '6s left',
  });
});

test('a diff is offered as hunks', () => {
  const lines = [
    { mark: ' ', text: 'a' },
    { mark: '-', text: 'b' },
    { mark: '+', text: 'c' },
    { mark: '\\', text: ' No newline at end of file' },
  ];
  expect(diffHunks('a\nb\n', 'a\nc')).toEqual([{ header: '@@ -1,2 +1,2 @@', lines }]);
  expect(diffHunks('a', 'a')).toEqual([]);
});
