import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openState } from '@virgule/state';
import { expect, onTestFinished, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/genetic-search.js', import.meta.url));

/** Runs the search, and kills it once it has reported so many generations. */
async function run(dir, killAfter = Infinity) {
  const child = spawn(process.execPath, [program, dir], { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (data) => {
    output += data;
    if (output.split('Generation').length > killAfter) child.kill('SIGKILL');
  });
  const [code] = await once(child, 'close');
  const last = await openState({ dir }).snapshots('generations').latest();
  return { code, output, result: { fame: output.split('Hall of fame\n')[1], world: last.data } };
}

test('a search that is killed again and again ends with the same result as an unbroken one', async () => {
  const root = mkdtempSync(join(tmpdir(), 'genetic-'));
  onTestFinished(() => rmSync(root, { recursive: true }));

  const unbroken = await run(join(root, 'unbroken'));
  expect(unbroken.result.fame).toMatch(/^24 state that is never lost\n/);

  const killed = [];
  for (const generations of [1, 2, 3, 5, 8]) killed.push(await run(join(root, 'broken'), generations));
  expect(killed.some(({ result }) => result.fame === undefined)).toBe(true);

  const resumed = await run(join(root, 'broken'));
  expect(resumed.code).toBe(0);
  expect(resumed.output).toMatch(/^Carrying on after generation \d+\n/);
  expect(resumed.result).toEqual(unbroken.result);
});
