// `npm run install-into`: installs packages of this checkout in another project.
import { installPackages, resolveProject } from './install/install.js';

try {
  const [folder, ...names] = process.argv.slice(2);
  if (!folder || names.length === 0) throw new Error('Usage: npm run install-into -- FOLDER PACKAGE...');
  installPackages(resolveProject(folder), names);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
