// Fails on an import cycle in any package, or in those named: `node tooling/check-cycles.js store format`.
import { join } from 'node:path';
import { cyclesIn } from './import-cycles.js';
import { projectsIn } from './workspace.js';

const named = process.argv.slice(2);
const all = projectsIn('packages');
const unknown = named.find((name) => !all.some((project) => project.name === name));
if (unknown) throw new Error(`There is no package "${unknown}".`);

const packages = all.filter(({ name }) => named.length === 0 || named.includes(name));
const cycles = packages.flatMap(({ name, folder }) =>
  cyclesIn(join(folder, 'src')).map((cycle) => `packages/${name}/src has an import cycle: ${cycle}`),
);
for (const cycle of cycles) console.error(cycle);
if (cycles.length > 0) process.exitCode = 1;
else console.log(`${packages.length} packages have no import cycle.`);
