import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../../tooling/workspace.js';
import { envAt } from '../samples.js';
import { open } from '../ui-shell.js';
import { describeInstalls, readJson, run, scratchFolders } from './scratch.js';

const folder = scratchFolders();

/** Makes a project as `npm run new` does, runs its tests and its build, and takes its one file elsewhere. */
async function ship(template: string) {
  const name = `new-${template}`;
  const project = join(folder('projects'), name);
  await run(process.execPath, [join(root, 'tooling/new-project.js'), project, '--template', template], root);
  expect((await run('npm', ['test'], project)).stdout).toMatch(/Tests.*\d+ passed/);

  const cwd = folder(name);
  const env = envAt(cwd);
  const { stdout } = await run('npm', ['start', '--silent', '--', '--help'], project, env);
  expect(stdout).toContain(name);

  const command = join(cwd, `${name}.mjs`);
  copyFileSync(join(project, readJson(project, 'package.json').bin[name]), command);
  return {
    output: async (...args: string[]) => (await run(command, args, cwd, env)).stdout,
    open: (...args: string[]) => open(args, { command, cwd, env }),
  };
}

describeInstalls('a new project passes its own tests, and runs as one file', () => {
  test('a shell', async () => {
    const program = await ship('shell');
    const terminal = program.open();
    await terminal.waitFor(/Type \/ to see the commands[\s\S]*new-shell>/);
    terminal.enter('/note add buy milk');
    await terminal.waitFor('Kept.');
    terminal.enter('/exit');
    expect((await terminal.exited).exitCode).toBe(0);
    expect(JSON.parse(await program.output('note', 'list', '--json'))).toEqual([
      { number: 1, text: 'buy milk' },
    ]);
  });

  test('a chat terminal', async () => {
    const terminal = (await ship('chat')).open();
    await terminal.waitFor('Ask anything');
    terminal.enter('hello');
    await terminal.waitFor('There is no server to talk to.');
    terminal.enter('/exit');
    await terminal.exited;
  });

  test('a plain CLI', async () => {
    const program = await ship('cli');
    await program.output('use', 'Ahoy');
    expect(await program.output('greet', '-l', 'crew')).toBe('AHOY, CREW!\n');
    expect(await program.output()).toContain('Greet someone');
  });
});

test('with no folder, create-virgule asks for one and for a template', async () => {
  const cwd = folder('asked');
  const terminal = open([join(root, 'packages/create-virgule/dist/main.js'), '--no-install'], { cwd });
  await terminal.waitFor('Folder (my-app):');
  terminal.enter('tool');
  await terminal.waitFor('Template (shell):');
  terminal.enter('cli');
  expect((await terminal.exited).exitCode).toBe(0);
  expect(readJson(cwd, 'tool/package.json').dependencies).not.toHaveProperty('ink');
});
