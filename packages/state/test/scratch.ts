import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { t } from '@virgule/schema';
import { onTestFinished, vi } from 'vitest';
import { openState } from '../src/index.js';

export const counter = { schema: t.object({ n: t.int().default(0) }) };
export const isPosix = process.platform !== 'win32';
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));
export const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 5 });

export const filesUnder = (dir) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** State in a folder that lasts for one test. `reopen` stands for the next run of the program. */
export function scratch(options = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'state-')));
  const dir = join(root, 'state');
  const notices = [];
  const opened = [];
  const reopen = () => {
    opened.push(openState({ dir, onNotice: (message) => notices.push(message), ...options }));
    return opened.at(-1);
  };
  onTestFinished(async () => {
    for (const state of opened) await state.flush();
    rmSync(root, { recursive: true });
  });
  return { root, dir, notices, reopen, state: reopen() };
}

/** Runs `body` in a process of its own on the built package, with `state`, `counter`, `fs` and `say` to hand. */
export function start(dir, body, { options = {}, wrapper = [] } = {}) {
  const source = `
    import fs from 'node:fs';
    import { t } from '@virgule/schema';
    import { openState } from '@virgule/state';
    const state = openState(${JSON.stringify({ dir, ...options })});
    const counter = state.document('counter', { schema: t.object({ n: t.int().default(0) }) });
    const say = (value) => fs.writeSync(1, JSON.stringify(value) + '\\n');
    ${body}`;
  const [program, ...args] = [...wrapper, process.execPath, '--input-type=module', '-e', source];
  const child = spawn(program, args, { cwd: fileURLToPath(new URL('..', import.meta.url)) });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (data) => {
      output[name] += data;
    });
  }
  onTestFinished(() => void child.kill('SIGKILL'));
  const said = () =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, said: said(), ...output }));
  return { child, said, ended };
}
