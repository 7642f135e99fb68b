import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('fixtures/streams.js', import.meta.url));
const run = (name, env = {}) => execFileSync(process.execPath, [program, name], { env, encoding: 'utf8' });

test('a pipe gets rendered Markdown and the last drawing of a line, in order while the formatters load', () => {
  expect(run('mixed').split('\n')).toEqual([
    'table',
    'logged',
    '╭───────╮',
    '│ panel │',
    '╰───────╯',
    'Plan',
    '════',
    '',
    '• a → b',
    '• c',
    'logged again',
    'done',
    '␛[2Jrest',
    '',
  ]);
});

test('an ansi stream keeps its colours where colour is wanted', () => {
  expect(run('mixed', { FORCE_COLOR: '1' })).toContain('\n\x1b[32mdone\x1b[39m\n');
});

test("the app's highlighter colours blocks and streams", () => {
  expect(run('code', { FORCE_COLOR: '1' })).toBe(
    `\x1b[31mprint("${'a '.repeat(60)}")\x1b[39m\n  \x1b[31mb\x1b[39m\n`,
  );
});
