import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('fixtures/troubled.js', import.meta.url));
const run = (argv, env) => spawnSync(process.execPath, [program, ...argv], { env, encoding: 'utf8' });

// Not even root can make a folder inside a file.
const unwritable = { LOG_FILE: join(program, 'app.log') };

test.each([
  ['help', 'Answer'],
  ['HELP ping', 'Answer'],
  ['ping -h', 'Answer'],
  ['version', '1.2.3'],
])('%s works though the log file cannot be written', (line, text) => {
  expect(run(line.split(' '), unwritable)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(text),
    stderr: '',
  });
});

test('any other command says that the log file cannot be written', () => {
  expect(run(['ping'], unwritable)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('app.log cannot be written'),
  });
});

test('children that throw while argv is first read are reported, once', () => {
  const { stdout, stderr } = run(['--quiet', 'ping'], { BREAK_CHILDREN: '1' });
  expect([stdout, stderr.match(/No plugins folder/g)]).toEqual(['pong\n', ['No plugins folder']]);
});
