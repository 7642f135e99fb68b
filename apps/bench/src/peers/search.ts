import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { demo, root } from '../harness/programs.js';
import { type Contender, interleave, timed } from '../harness/sample.js';
import { count } from '../harness/units.js';

const needle = 'no-file-holds-this-text';

function* filesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesIn(join(folder, entry.name));
    // grep would read what these leave out.
    else if (entry.isFile() && entry.name !== '.gitignore') yield join(folder, entry.name);
  }
}

/** Copies the first files of this repository's own dependencies. */
function copyDependencies(to: string, most: number): void {
  const from = join(root, 'node_modules', '.pnpm');
  let copied = 0;
  for (const file of filesIn(from)) {
    const copy = join(to, relative(from, file));
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(file, copy);
    if (++copied === most) return;
  }
  assert.fail(`node_modules has only ${copied} files.`);
}

export const search: Benchmark = async ({ folder, pick }) => {
  const files = pick(10_000, 300);
  const cwd = join(folder, 'files');
  copyDependencies(cwd, files);
  const env = { ...process.env, VIRGULE_STATE_DIR: join(folder, 'state') };
  const running =
    (command: string, args: readonly string[], expected: readonly [number, string]): Contender =>
    async () => {
      const [time, { status, stdout }] = await timed(() =>
        spawnSync(command, args, { cwd, env, encoding: 'utf8' }),
      );
      assert.deepEqual([status, stdout.trim()], expected);
      return time;
    };
  const { own, grep } = await interleave(
    {
      own: running(process.execPath, [demo(), 'search', needle, '--json'], [0, '[]']),
      grep: running('grep', ['-rI', needle, '.'], [1, '']),
    },
    pick({ warmUp: 1, rounds: 7 }, { warmUp: 0, rounds: 1 }),
  );
  return compare(
    `the demo’s \`search\` as a whole process, no match, ${count(files)} files of a node_modules`,
    own,
    [{ name: '`grep -rI`', samples: grep, atMost: 5 }],
  );
};
