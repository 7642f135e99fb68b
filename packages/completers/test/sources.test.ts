import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { afterAll, describe, expect, test, vi } from 'vitest';
import {
  applyCompletion,
  cached,
  chain,
  choices,
  complete,
  completeWord,
  delimited,
  flagNames,
} from '../src/index.js';
import { environment, paths } from '../src/node/index.js';

const values = async (completer, text = '', options?) =>
  (await completeWord(completer, text, options)).map(({ value }) => value);

test('choices carry their descriptions', async () => {
  expect(await completeWord(choices({ red: 'Warm', blue: 'Cool' }), 'r')).toEqual([
    { value: 'red', summary: 'Warm', matches: [0] },
  ]);
});

test('environment variables are offered by name alone', async () => {
  const completer = environment({ TOKEN: 'hunter2', HOME: '/' });
  expect(await completeWord(completer, 'TO')).toEqual([{ value: 'TOKEN', matches: [0, 1] }]);
  expect(await values(completer, '$H')).toEqual(['$HOME']);
});

test('flag names are dashed', async () => {
  expect(await values(flagNames({ dryRun: t.boolean(), n: t.int() }), '--d')).toEqual(['--dry-run']);
});

test('a delimited value leaves out what is already there', async () => {
  expect(await values(delimited(choices(['a', 'b', 'c']), ':'), 'a:')).toEqual(['a:b', 'a:c']);
});

test('a chain offers each value once, whichever of its completers fails', async () => {
  const failing = () => {
    throw new Error('Down');
  };
  expect(await values(chain(choices(['a']), failing, async () => ['a', 'b']))).toEqual(['a', 'b']);
});

test('a cache asks once for each session until it is invalidated, and forgets a failure', async () => {
  const source = vi.fn().mockRejectedValueOnce(new Error('Down')).mockResolvedValue(['a']);
  const completer = cached(source);
  expect([
    await values(completer),
    await values(completer),
    await values(completer, 'a'),
    source.mock.calls.length,
  ]).toEqual([[], ['a'], ['a'], 2]);
  await values(completer, '', { session: {} });
  completer.invalidate();
  await values(completer);
  expect(source).toHaveBeenCalledTimes(4);
});

describe('paths', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'paths-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'my dir'));
  for (const file of ['a.JSON', 'b.txt', '.hidden', 'my dir/c.txt']) writeFileSync(join(cwd, file), '');
  symlinkSync('my dir', join(cwd, 'link'));

  test.each([
    [{}, '', ['a.JSON', 'b.txt', 'link/', 'my dir/']],
    [{ only: 'folders' }, '', ['link/', 'my dir/']],
    [{ extensions: ['json'] }, '', ['a.JSON', 'link/', 'my dir/']],
    [{ dotfiles: true }, 'hid', ['.hidden']],
    [{}, '.h', ['.hidden']],
    [{}, 'my dir/', ['my dir/c.txt']],
    [{ home: join(cwd, 'my dir') }, '~/', ['~/c.txt']],
    [{}, 'nowhere/', []],
  ])('with %j, %j', async (options, text, expected) => {
    expect(await values(paths({ cwd, ...options }), text)).toEqual(expected);
  });

  test('a path argument completes by itself, through a folder with a space', async () => {
    const view = command({ name: 'view', args: { file: t.path() }, run: ({ file }) => file });
    const session = createStore({ name: 'app', commands: [view] }).session();
    let line = `view ${cwd}/my`;
    for (const _ of ['folder', 'file']) {
      const found = await complete(session, line);
      line = applyCompletion(line, found, found.items[0]).line;
    }
    expect((await session.execute(line)).value).toBe(join(cwd, 'my dir/c.txt'));
  });

  test('a huge folder neither blocks nor floods, and an exact name is still first', async () => {
    const huge = mkdtempSync(join(cwd, '.huge'));
    const count = Number(process.env.FOLDER_SIZE ?? 20_000);
    for (let n = 0; n < count; n++) writeFileSync(join(huge, `f${n}`), '');
    let turns = 0;
    let turn = setImmediate(function next() {
      turns++;
      turn = setImmediate(next);
    });
    const found = await values(paths({ cwd: huge }), 'f1');
    clearImmediate(turn);
    expect([found.length, found[0]]).toEqual([200, 'f1']);
    expect(turns).toBeGreaterThan(count / 1000);
  });
});

test('a space may follow the delimiter', async () => {
  const found = await completeWord(delimited(choices(['red', 'blue', 'black'])), 'red, black, bl');
  expect(found.map(({ value }) => value)).toEqual(['red, black, blue']);
});
