import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, root } from '../../../../tooling/workspace.js';
import { checkOutput, compilerOptions, envAt, exampleOf } from '../samples.js';
import { describeInstalls, emptyProject, pnpmUserEnv, run, scratchFolders, tool } from './scratch.js';

const folder = scratchFolders();
const read = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** `npm run install-into`, without the build that comes first. */
const installInto = (project: string, ...names: string[]) =>
  run(process.execPath, [join(root, 'tooling/install-into.js'), project, ...names], root, pnpmUserEnv);

/** Compiles a README's example as each kind of project would, declarations included, then runs it. */
async function runExample(name: string, project: string) {
  const example = exampleOf(name);
  writeFileSync(join(project, `example.${example.extension}`), example.code);
  for (const [module, moduleResolution] of [
    ['preserve', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    const options = { ...compilerOptions, module, moduleResolution };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: options }));
    await run(tool('tsc'), [], project);
  }
  checkOutput(example, (await run(process.execPath, ['example.js'], project, envAt(project))).stdout);
}

test('a package that does not exist is refused before anything is written', async () => {
  await expect(installInto(folder('typo'), 'store', 'stroe')).rejects.toThrow('There is no package "stroe".');
  expect(readdirSync(folder('typo'))).toEqual([]);
});

describeInstalls('a package in an empty project', () => {
  test.each(publishedPackages())(
    '$name compiles and runs its README’s example, and brings React and Ink only if it draws',
    async ({ name }) => {
      const project = folder(name);
      await installInto(project, name);
      await runExample(name, project);

      const installed = Object.keys(read(project, 'package-lock.json').packages);
      const drawing = installed.filter((path) => /node_modules\/(react|ink)$/.test(path));
      expect(drawing).toEqual(name === 'ink' ? ['node_modules/ink', 'node_modules/react'] : []);
    },
  );

  test('a project that uses pnpm keeps to pnpm, and keeps its own fields', async () => {
    const { packageManager } = read(root, 'package.json');
    const project = emptyProject(folder('with pnpm'), { name: 'mine', packageManager });
    await installInto(project, '@virgule/ink');
    await runExample('ink', project);

    expect(read(project, 'package.json').name).toBe('mine');
    expect(readdirSync(project).filter((file) => file.includes('lock'))).toEqual(['pnpm-lock.yaml']);
  });
});
