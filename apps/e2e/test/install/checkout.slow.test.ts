import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInstalls, freshClone, run, scratchFolders, tool, userEnv } from './scratch.js';

const folder = scratchFolders();

const start = (clone: string, ...args: string[]) =>
  run('npm', ['start', '--', ...args], clone, { ...userEnv, VIRGULE_STATE_DIR: folder('state') });
const changesIn = async (clone: string) => (await run('git', ['status', '--short'], clone)).stdout;

describeInstalls('a fresh clone', () => {
  test('npm start sets everything up, and prints only the answer the second time', async () => {
    const clone = await freshClone(folder('a clone'));
    await start(clone, 'todo', 'add', 'two  words');

    const { stdout, stderr } = await start(clone, 'todo', 'list', '--json');
    expect(JSON.parse(stdout)).toMatchObject([{ text: 'two  words', done: false }]);
    expect(stderr).toBe('');
    expect(await changesIn(clone)).toBe('');
  });

  test('npm install breaks nothing, even after npm start', async () => {
    const clone = folder('a clone');
    await run('npm', ['install'], clone);
    expect(JSON.parse((await start(clone, 'todo', 'list', '--json')).stdout)).toHaveLength(1);
    expect(await changesIn(clone)).toBe('');
  });

  test('install-into builds what has changed, and brings a project up to date', async () => {
    const clone = folder('a clone');
    const installInto = () => run('npm', ['run', 'install-into', '--', '../new project', 'parser'], clone);
    await installInto();
    appendFileSync(join(clone, 'packages/schema/src/index.ts'), "export const added = 'just now';\n");
    await installInto();

    const installed = join(folder('new project'), 'node_modules/@virgule');
    expect(readdirSync(installed)).toEqual(['parser', 'schema']);
    expect(readFileSync(join(installed, 'schema/dist/index.js'), 'utf8')).toContain('just now');
  });

  test('after pnpm install, the demo starts and one package builds and tests alone', async () => {
    const clone = await freshClone(folder('pnpm'));
    await run(tool('pnpm'), ['install'], clone);
    expect(existsSync(join(clone, 'apps/demo/dist/main.js'))).toBe(true);
    expect((await start(clone, 'todo', 'list', '--json')).stdout).toBe('[]\n');

    await run(tool('pnpm'), ['--filter', '@virgule/files', 'build'], clone);
    const { stdout } = await run(tool('pnpm'), ['--filter', '@virgule/files', 'test'], clone);
    expect(stdout).toMatch(/Tests.*\d+ passed/);
    expect(await changesIn(clone)).toBe('');
  });
});
