// `npm run new`: makes a project with create-virgule, and installs this checkout's packages in it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackages, resolveProject } from './install/install.js';
import { dependenciesOf, readManifest } from './install/manifest.js';
import { root } from './workspace.js';

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { template: { type: 'string', short: 't', default: 'shell' } },
  });
  const [folder, ...others] = positionals;
  if (!folder || others.length > 0)
    throw new Error('Usage: npm run new -- FOLDER [--template shell|chat|cli]');
  const project = resolveProject(folder);

  const create = join(root, 'packages/create-virgule/dist/main.js');
  const words = [create, project, '--template', values.template, '--no-install'];
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr.trim());

  const needed = Object.keys(dependenciesOf(readManifest(project) ?? {}));
  const names = needed.filter((name) => name.startsWith('@virgule/'));
  try {
    installPackages(project, names);
  } catch (error) {
    console.error(
      `The project is made. To install again: npm run install-into -- "${project}" ${names.join(' ')}`,
    );
    throw error;
  }
  console.log(`\nMade ${project}. In that folder, try "npm start" and "npm test".`);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
