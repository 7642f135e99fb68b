import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { Terminal } from './terminal.js';

export const demo = fileURLToPath(new URL('../node_modules/@virgule/demo/dist/main.js', import.meta.url));

/** A scratch folder with some files and a home of its own, and ways to run a program in it: the demo by default. */
export function project(files = {}, program = demo) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'project-')));
  const cwd = join(home, 'project');
  mkdirSync(cwd);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(
      join(cwd, name),
      typeof content === 'object' && !Buffer.isBuffer(content) ? JSON.stringify(content) : content,
    );
  }
  onTestFinished(() => rmSync(home, { recursive: true, maxRetries: 5 }));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    VIRGULE_STATE_DIR: join(home, 'state'),
    npm_config_update_notifier: 'false',
  };
  const run = (argv, input = '', more = {}) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...argv], {
      cwd,
      env: { ...env, ...more },
      input,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
  return {
    home,
    cwd,
    env,
    run,
    /** What a line returns, as JSON. */
    json: (line) => JSON.parse(run(['--json'], line).stdout),
    open(argv = [], options = {}) {
      const terminal = new Terminal([program, ...argv], { cwd, ...options, env: { ...env, ...options.env } });
      onTestFinished(() => terminal.close());
      return terminal;
    },
  };
}
