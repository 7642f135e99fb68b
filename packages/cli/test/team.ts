import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const program = fileURLToPath(new URL('fixtures/team.js', import.meta.url));

/** A scratch folder with some files, and ways to run the sample app in it. */
export function inFolder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const env = { PATH: process.env.PATH, HOME: cwd, EXIT_FILE: join(cwd, 'exit') };
  return {
    cwd,
    env,
    team(argv, input = '', more = {}) {
      const options = { cwd, env: { ...env, ...more }, input, encoding: 'utf8', maxBuffer: 2 ** 28 };
      const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...argv], options);
      return { status, stdout, stderr };
    },
    start(argv) {
      const child = spawn(process.execPath, [program, ...argv], { cwd, env });
      onTestFinished(() => void child.kill('SIGKILL'));
      return { child, ended: once(child, 'close').then(([status]) => status) };
    },
  };
}
