import { expect, test, vi } from 'vitest';
import { completeWord } from '../src/index.js';
import { paths } from '../src/node/index.js';

vi.mock('node:path', async (original) => ({ ...(await original<object>()), sep: '\\' }));

test.each([
  ['src\\..', 'src\\..\\'],
  ['src/..', 'src/../'],
  ['..\\..', '..\\..\\'],
])('on Windows, %s completes with the separator that was typed', async (text, value) => {
  expect(await completeWord(paths(), text)).toMatchObject([{ value, partial: true }]);
});
