import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { binOf } from '../../../../tooling/test-tools.js';
import { root } from '../../../../tooling/workspace.js';
import { envAt, fencedBlock, samplesIn } from '../samples.js';
import { open } from '../ui-shell.js';
import {
  describeInstalls,
  emptyProject,
  envWith,
  installInto,
  readJson,
  run,
  scratchFolders,
  userEnv,
} from './scratch.js';

const folder = scratchFolders();

/** The commands under a heading of the page. */
function recipe(heading: string): string {
  const [, section = ''] = readFileSync(join(root, 'docs/shipping.md'), 'utf8').split(`\n## ${heading}\n`);
  const [block] = section.matchAll(fencedBlock);
  if (!block) throw new Error(`docs/shipping.md has no recipe "${heading}".`);
  return block[4];
}

const withInk = samplesIn('README.md')[0].code;
const withTerminal = withInk.replace('@virgule/ink', '@virgule/terminal');
const withoutAwait = withTerminal.replace(/^await /m, '');

const recipes = [
  { headings: ['One file, with Ink'], source: withInk, output: 'app.mjs' },
  { headings: ['One file, with no React'], source: withTerminal, output: 'app.mjs' },
  { headings: ['One file, in CommonJS'], source: withoutAwait, output: 'app.cjs' },
  { headings: ['A Bun binary'], source: withInk, output: 'app', tool: 'bun' },
  { headings: ['A Bun binary'], source: withTerminal, output: 'app', tool: 'bun' },
  {
    headings: ['One file, with Ink', 'A Node single executable'],
    source: withInk,
    output: 'app',
    tool: 'node26',
  },
].map((row) => ({
  ...row,
  heading: row.headings.at(-1),
  renderer: row.source === withInk ? 'ink' : 'terminal',
}));

describeInstalls('the README’s program, shipped and run far from its project', () => {
  beforeAll(async () => {
    const { esbuild } = readJson(root, 'package.json').devDependencies;
    const project = emptyProject(folder('project'), { devDependencies: { esbuild } });
    await installInto(project, ['cli', 'ink']);
  }, 900_000);

  test.for(recipes)('$heading ($renderer)', async ({ headings, source, output, tool, heading, renderer }) => {
    const project = folder('project');
    writeFileSync(join(project, 'main.ts'), source);
    rmSync(join(project, output), { force: true });
    const env = tool ? envWith(binOf(tool)) : userEnv;
    await run('bash', ['-ec', headings.map(recipe).join('\n')], project, env);

    const cwd = folder(`${heading} ${renderer}`);
    const shipped = join(cwd, output);
    copyFileSync(join(project, output), shipped);
    const [command, ...args] = tool ? [shipped] : [process.execPath, shipped];

    const { stdout } = await run(
      command,
      [...args, 'user', 'invite', 'a@example.com', '--json'],
      cwd,
      envAt(cwd),
    );
    expect(JSON.parse(stdout)).toMatchObject({ email: 'a@example.com' });

    const terminal = open(args, { command, cwd, env: envAt(cwd) });
    await terminal.waitFor('team>');
    // Only a renderer shows a menu unasked: the plain prompt that stands in for a missing one does not.
    terminal.type('/user i');
    await terminal.waitFor('Invite someone');
    terminal.enter('nvite b@example.com');
    await terminal.waitFor('Invited b@example.com');
    terminal.enter('/exit');
    expect((await terminal.exited).exitCode).toBe(0);
  });
});
