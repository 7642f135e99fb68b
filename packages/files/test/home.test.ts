import { expect, test } from 'vitest';
import { expandHome } from '../src/index.js';

test.each([
  ['~', '/home/ana'],
  ['~/notes/a.txt', '/home/ana/notes/a.txt'],
  ['~ana/notes', '~ana/notes'],
  ['notes/~/a', 'notes/~/a'],
])('%s is %s', (path, expanded) => {
  expect(expandHome(path, { platform: 'linux', env: { HOME: '/home/ana' } })).toBe(expanded);
});

test('on Windows the home folder is the user profile', () => {
  const env = { USERPROFILE: 'C:\\Users\\Ana', HOME: '/elsewhere' };
  expect(expandHome('~\\notes', { platform: 'win32', env })).toBe('C:\\Users\\Ana\\notes');
});
