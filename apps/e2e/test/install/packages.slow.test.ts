import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libraries } from '../../../../tooling/workspace.js';
import { checkOutput, compilerOptions, envAt, exampleOf } from '../samples.js';
import { describeInstalls, installInto, readJson, run, scratchFolders, tool } from './scratch.js';

const folder = scratchFolders();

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
  await expect(installInto(folder('typo'), ['store', 'stroe'])).rejects.toThrow(
    'There is no package "stroe".',
  );
  expect(readdirSync(folder('typo'))).toEqual([]);
});

describeInstalls('a package in an empty project', () => {
  test.each(libraries())(
    '$name compiles and runs its README’s example, and brings React and Ink only if it draws',
    async ({ name, manifest }) => {
      const project = folder(name);
      await installInto(project, [name]);
      await runExample(name, project);

      const installed = Object.keys(readJson(project, 'package-lock.json').packages);
      const drawing = installed.filter((path) => /node_modules\/(react|ink)$/.test(path));
      const peers = ['ink', 'react'].filter((peer) => manifest.peerDependencies?.[peer]);
      expect(drawing).toEqual(peers.map((peer) => `node_modules/${peer}`));
    },
  );
});
