import { expect, test } from 'vitest';
import { standsAlone } from '../src/cells/unicode.js';
import { readMarkdown } from '../src/markdown.js';

test('pictures nested past any reason stop at a depth that is safe to recurse to', () => {
  const depthOf = (node) => 1 + Math.max(0, ...(node.children ?? []).map(depthOf));
  const [paragraph] = readMarkdown(`${'*a '.repeat(63)}![![![![b](c)](c)](c)](c)${' a*'.repeat(63)}`);
  expect(depthOf(paragraph)).toBe(67);
});

test('signs, cased letters and wide characters are measured without the segmenter, but marks are not', () => {
  const units = [...'─Ж東\u0301\u3099'].map((character) => character.charCodeAt(0));
  expect(units.map(standsAlone)).toEqual([true, true, true, false, false]);
});
