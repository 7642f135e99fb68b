import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/snap.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'snap-test-'));
const picture = Buffer.from([0x89, 0xff, 0, 0x1b, 13, 10]);

function snap(argv, env = {}) {
  const words = typeof argv === 'string' ? argv.split(' ') : argv;
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...words], {
    cwd,
    env: { HOME: cwd, ...env },
  });
  return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
}

beforeAll(() => {
  writeFileSync(join(cwd, 'author=1'), 'first');
  writeFileSync(join(cwd, '2'), picture);
  expect(snap(['commit', '-m', 'Fix a, b', '-m', 'typo', 'author=1', '2'], { SNAP_AUTHOR: 'ana' }).err).toBe(
    '',
  );
  expect(snap(['commit', '--author', 'x', '--author', 'bo', '-mSecond thoughts', 'author=1']).err).toBe('');
});
afterAll(() => rmSync(cwd, { recursive: true }));

test.each([
  ['log -vv', '2 | Second thoughts | bo | author=1\n1 | Fix a, b | ana | 2 author=1\n'],
  ['log --grep Fix typo -v', '1 | Fix a, b | ana\n'],
  ['log --abbrev 2', '2 | Second t\n'],
  ['log -- 2', '1 | Fix a, b\n'],
  ['log -1 --format CSV', '"2","Second thoughts"\r\n'],
])('snap %s', (line, out) => {
  expect(snap(line)).toMatchObject({ status: 0, out, err: '' });
});

test('a deprecated flag works with a warning, and not beside the one that replaces it', () => {
  expect(snap('log -1 --csv')).toMatchObject({
    out: '"2","Second thoughts"\r\n',
    err: expect.stringContaining('--csv is deprecated. Use --format csv.'),
  });
  expect(snap('log --csv --format text')).toMatchObject({
    status: 2,
    err: expect.stringContaining('--format cannot be used with --csv.'),
  });
});

test('bytes reach a pipe exactly', () => {
  expect(snap('cat 1 2').bytes).toEqual(picture);
});

test('the last word of restore is the folder', () => {
  expect(snap('restore --from 1 author=1 2 old').status).toBe(0);
  expect([readFileSync(join(cwd, 'old', 'author=1'), 'utf8'), readFileSync(join(cwd, 'old', '2'))]).toEqual([
    'first',
    picture,
  ]);
});

test("exec hands on every word, the app's own flags too", () => {
  expect(snap(['exec', process.execPath, '--version']).out).toBe(`${process.version}\n`);
  const script = 'console.log(fs.readdirSync("."), process.argv.slice(1))';
  expect(snap(['exec', '--from=2', process.execPath, '-e', script, '--', '--json', '-h']).out).toBe(
    "[ 'author=1' ] [ '--json', '-h' ]\n",
  );
});

test('help names the variable, and leaves out what is hidden', () => {
  const { out } = snap('commit -m --help');
  expect([out.includes('env: SNAP_AUTHOR'), out.includes('dry-run')]).toEqual([true, false]);
});
