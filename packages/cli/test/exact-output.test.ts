import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('fixtures/export.js', import.meta.url));
const run = (argv, input = '') =>
  spawnSync(process.execPath, [program, ...argv], { input, encoding: 'utf8' });

test('a returned string may end in CRLF', () => {
  expect(run(['crlf']).stdout).toBe('a\n');
});

test('written data reaches a pipe exactly, in its turn', () => {
  expect(run(['mixed']).stdout.split('b\n')[1]).toBe('\x1b[2J\r\nend');
});

test('with --json, written data is harmless text on stderr', () => {
  expect(run(['mixed', '--json'])).toMatchObject({ stdout: 'null\n', stderr: '␛[2J\nend\n' });
});

test('--check warns of a deprecated flag, and passes', () => {
  expect(run(['--check'], 'crlf --old\n')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(':1:6: --old is deprecated.'),
  });
});
