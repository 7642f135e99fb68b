import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { demo, project } from './project.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hex = (digits) => Buffer.from(digits, 'hex');
const cut = (text, encoding = 'utf8') => Buffer.from(text, encoding).subarray(0, -1);

const logs = {
  'cut.log': cut('café opened\nERROR disk\nwaiting …'),
  'ascii.log': cut('opened\nERROR disk\nwaiting é'),
  'wide.log': cut('\ufeffopened\r\nERROR disk\r\nwaiting', 'utf16le'),
  'damaged.log': bytes('café opened\nERROR disk\nwaiting ', [0xff], ' déjà\n'),
};
const pages = {
  'cyrillic.txt': bytes('first\nERROR ', hex('eff0e8e2e5f2'), '\n'),
  'japanese.txt': bytes('first\nERROR ', hex('93fa967b8cea82c582b7'), '\n'),
  'polish.txt': bytes('first\nERROR ', hex('a3f3649f'), '\n'),
  'western.txt': bytes('first\nERROR ', hex('8035'), ' caf', hex('e9')),
};

describe('search', () => {
  test('finds text in damaged logs and in any code page', () => {
    const { json } = project({ ...logs, ...pages });
    const names = Object.keys({ ...logs, ...pages }).sort();
    for (const line of ['search ERROR', 'search error --ignore-case', 'search ^ERR.R --regex']) {
      expect(json(line).map(({ file, line }) => [file, line])).toEqual(names.map((name) => [name, 2]));
    }
    expect(json('search café').map(({ file }) => file)).toEqual(['cut.log', 'damaged.log', 'western.txt']);
  });

  test('finds the letters of other code pages, and says which it took', () => {
    const { json, run } = project(pages);
    expect(
      ['-i ПРИВЕТ', '日本語', 'Łódź', '€5', 'ERROR cyrillic.txt --encoding koi8-r'].map((words) =>
        json(`search ${words}`),
      ),
    ).toEqual([
      [{ file: 'cyrillic.txt', line: 2, text: 'ERROR привет', encoding: 'windows-1251' }],
      [{ file: 'japanese.txt', line: 2, text: 'ERROR 日本語です', encoding: 'shift_jis' }],
      [{ file: 'polish.txt', line: 2, text: 'ERROR Łódź', encoding: 'windows-1250' }],
      [{ file: 'western.txt', line: 2, text: 'ERROR €5 café' }],
      [{ file: 'cyrillic.txt', line: 2, text: 'ERROR ОПХБЕР' }],
    ]);
    expect(run(['search', 'привет']).stdout).toBe('cyrillic.txt:2: ERROR привет (read as windows-1251)\n');
  });

  test('says what it skipped and that it stopped, on stderr and in its result', () => {
    const { run, json } = project({
      'a.bin': bytes('hit', [0, 0, 0, 0]),
      'big.txt': 'hit\n'.repeat(300_000),
      'long.txt': `${'x'.repeat(1_000_000)}\nhit\n`,
      'z.txt': 'hit\nhit\n',
    });
    expect(json('search ^hit big.txt -e')).toHaveLength(1000);
    run([], 'set file-limit 1\nset search-limit 2');
    const { stdout, stderr } = run(['search', 'hit', '--report', '--json']);
    const matches = [
      { file: 'long.txt', line: 2, text: 'hit' },
      { file: 'z.txt', line: 1, text: 'hit', truncated: true },
    ];
    expect(JSON.parse(stdout)).toEqual({
      matches,
      skipped: [
        { file: 'a.bin', reason: 'binary' },
        { file: 'big.txt', reason: 'larger than the file limit of 1 MiB' },
      ],
      truncated: true,
    });
    expect(stderr.split('\n')).toEqual([
      'Skipped as binary: a.bin',
      'Skipped as larger than the file limit of 1 MiB: big.txt',
      'Stopped at 2 matches. "set search-limit" allows more.',
      '',
    ]);
    expect([json('search hit'), json('search hit z.txt --report').truncated]).toEqual([matches, false]);
  });

  test('names a file or folder that it cannot open', () => {
    const { cwd, json } = project();
    writeFileSync(bytes(cwd, '/file', [0xff]), 'hit');
    mkdirSync(bytes(cwd, '/folder', [0xff]));
    expect(json('search hit --report').skipped).toEqual([
      { file: 'file�', reason: 'unreadable (ENOENT)' },
      { file: 'folder�', reason: 'unreadable (ENOENT)' },
    ]);
    spawnSync('rm', ['-r', cwd]);
  });

  test('a regular expression is matched by the line; one that is wrong or never ends is refused', () => {
    const { run, json } = project({ 'a.txt': `a.c\r\nabc\r\nx-{\r\n${'a'.repeat(50)}!\r\n` });
    const lines = (words) => json(`search ${words}`).map(({ line }) => line);
    expect(['a.c', '-e a.c$', '-e -i ^\\p{L}BC', '-e x\\-{'].map(lines)).toEqual([[1], [1, 2], [2], [3]]);
    expect(run(['search', '-e', 'a('])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a( is not a regular expression: Unterminated group.'),
    });
    expect(json('search -e (a+)+$').error.code).toBe('limit');
  });

  test('Ctrl+C stops it between files', async () => {
    const slow = `first\n${'a'.repeat(19)}!\n`.repeat(10);
    const { cwd, env } = project(
      Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`${at}.txt`, slow])),
    );
    const child = spawn(process.execPath, [demo, 'search', '-e', '^first|(a+)+$'], { cwd, env });
    let stdout = '';
    child.stdout.on('data', (data) => {
      stdout += data;
    });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect((await once(child, 'close'))[0]).toBe(130);
    expect(stdout.split('\n').length).toBeLessThan(1000);
  });
});

describe('view', () => {
  test.each([
    ['cut.log', 'café opened\nERROR disk\nwaiting �', 'ends in a character that is cut short, at line 3'],
    ['ascii.log', 'opened\nERROR disk\nwaiting �', 'ends in a character that is cut short, at line 3'],
    ['wide.log', 'opened\nERROR disk\nwaitin�', 'has a damaged character at line 3'],
    ['damaged.log', 'café opened\nERROR disk\nwaiting � déjà\n', 'has a damaged character at line 3'],
  ])('shows %s, and names the line of its fault', (file, text, fault) => {
    const { status, stdout, stderr } = project(logs).run(['view', file, '--json']);
    expect([status, JSON.parse(stdout), stderr]).toEqual([0, text, `${file} ${fault}. It is shown as �.\n`]);
  });

  test('asks for a code page that it cannot tell, and reads the one that is named', () => {
    const { json } = project({ ...pages, 'big.txt': 'x'.repeat(2 ** 20 + 1) });
    expect(json('view cyrillic.txt').error).toMatchObject({
      message: 'cyrillic.txt is in an unknown code page: line 2 is not UTF-8.',
      hint: expect.stringContaining('--encoding'),
    });
    expect(json('view cyrillic.txt --encoding windows-1251')).toBe('first\nERROR привет\n');
    expect(json('view western.txt --encoding windows-1252')).toBe('first\nERROR €5 café');
    json('set file-limit 1');
    expect(json('view big.txt').error.code).toBe('limit');
  });
});
