import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesUnder, scratch } from './scratch.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

// The samples are files that users already have. Add new ones; never change these.
test.each([
  ['as it was written', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['with no last line end', (text) => text.trimEnd()],
  ['as UTF-16 LE', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16 BE with no mark', (text) => utf16(text).swap16()],
  ['as Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('a sample of every format opens %s', async (_, save) => {
  const { state, dir, notices } = scratch();
  cpSync(new URL('fixtures/formats', import.meta.url), dir, { recursive: true });
  for (const path of filesUnder(dir)) writeFileSync(path, save(readFileSync(path, 'utf8')));

  expect(await state.document('Café notes').read()).toEqual({ items: [{ id: 1, text: 'café €5' }] });
  expect(await state.document(`/projects/${'deep/'.repeat(30)}`).read()).toEqual({ long: true });
  expect(state.namespace('tool').all()).toEqual({ url: 'https://example.com/é', retries: 3, quiet: true });
  expect(await state.sessions().latest()).toMatchObject({
    id: 'monday',
    state: { table: 'café' },
    metadata: { commands: 2 },
  });
  expect(await state.snapshots('search').recover()).toMatchObject({
    snapshot: { round: 1, stats: { best: 4 }, data: ['é'] },
    checkpoint: { round: 2, name: 'bred', data: ['è'] },
  });
  expect(await state.leaderboard('fastest', { order: 'lowest' }).list()).toEqual([
    { id: 'é', score: 1.5, data: { round: 1 } },
    { id: 'b', score: 2 },
  ]);
  await state.history().add('thé');
  expect(await state.history().load()).toEqual(['/todo add café', 'two\nlines', 'thé']);
  expect(notices).toEqual([]);
});
