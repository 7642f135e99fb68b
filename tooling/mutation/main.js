// Tests the tests: `npm run mutate -- store format --size 130 --seed 1`. CONTRIBUTING.md explains it.
// Stryker and the Node that it needs are installed at the first run, apart from the workspace's own dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toolsFolder } from './tools.js';

const dependencies = {
  node: '24',
  '@stryker-mutator/core': '9.6.1',
  '@stryker-mutator/vitest-runner': '9.6.1',
};
const node = join(toolsFolder, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

if (!existsSync(node)) {
  console.error('Installing Stryker and Node 24…');
  mkdirSync(toolsFolder, { recursive: true });
  const manifest = { private: true, dependencies, allowScripts: { node: true } };
  writeFileSync(join(toolsFolder, 'package.json'), JSON.stringify(manifest));
  // Its peer, Vitest, is the workspace's own.
  const command = 'npm install --legacy-peer-deps --loglevel=error';
  const { status } = spawnSync(command, { cwd: toolsFolder, shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error(`"${command}" failed in ${toolsFolder}.`);
}

// A run is long, and should leave the machine usable. A priority that is lower already cannot be raised.
try {
  setPriority(2);
} catch {}
const script = fileURLToPath(new URL('run-sample.js', import.meta.url));
process.exitCode = spawnSync(node, [script, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
