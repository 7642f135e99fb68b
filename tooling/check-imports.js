// Holds the source of every package to its row of the table below.
// Cycles between files are left to Biome's `noImportCycles`.
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { importsIn, sourceFilesIn } from './source-imports.js';
import { needsOf, projectsIn, root } from './workspace.js';

/**
 * A row names only rows above it, so packages cannot form a cycle. From `types`, only types are imported.
 * A portable package runs in a browser, apart from its `src/node` folder.
 * @type {Record<string, { imports?: string[], types?: string[], portable?: true }>}
 */
const table = {
  schema: { portable: true },
  parser: { imports: ['schema'], portable: true },
  internal: { imports: ['parser'], portable: true },
  store: { imports: ['parser', 'schema'], portable: true },
  files: {},
  completers: { imports: ['parser', 'schema', 'files'], types: ['store'], portable: true },
  state: { imports: ['schema', 'files', 'internal'] },
  format: { types: ['store'], portable: true },
  prompt: { imports: ['store', 'completers', 'schema', 'internal'], portable: true },
  terminal: { imports: ['prompt', 'format', 'store', 'parser', 'internal'] },
  ink: { imports: ['terminal', 'prompt', 'format', 'store', 'internal'] },
  web: { imports: ['prompt', 'format', 'store'], portable: true },
  cli: { imports: ['store', 'prompt', 'completers', 'format', 'parser', 'schema', 'files', 'internal'] },
  config: { imports: ['schema', 'files'] },
  classes: { imports: ['store', 'schema'], portable: true },
  components: { imports: ['schema'], types: ['store'], portable: true },
  'command-files': { imports: ['store', 'schema', 'parser', 'files'] },
  'create-virgule': {},
  mcp: { imports: ['store', 'format', 'internal'] },
};

/** @typedef {import('./workspace.js').Project} Project */
/** @typedef {import('./source-imports.js').Import} Import */

const packages = projectsIn('packages');

/** @type {(project: Project, file: string, found: Import) => string | undefined} */
function faultOf(project, file, { from, isType }) {
  const row = packages.includes(project) ? table[project.name] : undefined;
  const nodeFolder = join(project.folder, 'src', 'node') + sep;
  const target = from.startsWith('.') ? resolve(dirname(file), from) : undefined;
  const [, name, entry = ''] = /^@virgule\/([^/]+)(\/.*)?/.exec(from) ?? [];

  if (target && !target.startsWith(project.folder + sep)) return 'is outside this package';
  if (name && !packages.find((other) => other.name === name)?.manifest.exports?.[`.${entry}`])
    return 'is not a public entry point';
  if (!row) return undefined;
  if (name && !row.imports?.includes(name)) {
    if (!row.types?.includes(name)) return `is not in the row of ${project.name}`;
    if (!isType) return 'may be imported only with "import type"';
  }
  const needsNode =
    isBuiltin(from) ||
    target?.startsWith(nodeFolder) ||
    (name && (entry === '/node' || !table[name]?.portable));
  if (needsNode && row.portable && !file.startsWith(nodeFolder))
    return `needs Node, and ${project.name} is portable`;
  return undefined;
}

/** @type {(project: Project) => string[]} */
function faultsInRow(project) {
  const { name } = project;
  const row = table[name];
  if (!row) return [`${name} has no row in tooling/check-imports.js`];
  const allowed = [...(row.imports ?? []), ...(row.types ?? [])];
  const above = Object.keys(table).slice(0, Object.keys(table).indexOf(name));
  return [
    ...allowed
      .filter((other) => !above.includes(other))
      .map((other) => `The row of ${name} names ${other}, which is not above it`),
    ...needsOf(project)
      .filter((other) => !allowed.includes(other))
      .map((other) => `packages/${name}/package.json depends on ${other}, which is not in its row`),
  ];
}

/** @type {(project: Project) => string[]} */
const faultsInSource = (project) =>
  sourceFilesIn(join(project.folder, 'src')).flatMap((file) =>
    importsIn(file).flatMap((found) => {
      const fault = faultOf(project, file, found);
      return fault ? [`${relative(root, file)}:${found.line}: "${found.from}" ${fault}`] : [];
    }),
  );

const faults = [
  ...packages.flatMap(faultsInRow),
  ...[...packages, ...projectsIn('apps')].flatMap(faultsInSource),
];
for (const fault of faults) console.error(`${fault}.`);
if (faults.length > 0) process.exitCode = 1;
else console.log(`${packages.length} packages keep to the import table.`);
