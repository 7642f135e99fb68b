import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/terminal.js', import.meta.url));

test('the page’s commands run as a terminal program, which keeps the board between runs', () => {
  const home = mkdtempSync(join(tmpdir(), 'board-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const run = (argv, input = '') =>
    spawnSync(process.execPath, [program, ...argv], {
      env: { HOME: home, USERPROFILE: home, LOCALAPPDATA: home },
      input,
      encoding: 'utf8',
    });

  expect(run(['add', 'Book', 'the', '*venue*', '-p', 'high', '-t', 'events']).stdout).toBe(
    'Added #7 Book the *venue*\n',
  );
  expect(run([], '/move 7 done\n/remove 1 2\n/report').stdout).toMatch(
    /2 of 5 tasks are done.*Book the \*venue\*/s,
  );
  expect(JSON.parse(run(['list', '--tag', 'events', '--json']).stdout)).toEqual([
    { id: 7, title: 'Book the *venue*', column: 'done', priority: 'high' },
  ]);
  expect(run(['move', '1', 'done'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"1" is not'),
  });
});
