// Compares each built package's public API with the report in its `api.md`. `--write` rewrites the reports.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { libraries, root } from './workspace.js';

/** @typedef {import('./workspace.js').Project} Project */

const packages = libraries();
const scratch = mkdtempSync(join(tmpdir(), 'virgule-api-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** @type {(project: Project) => { specifier: string, types: string }[]} */
const entryPointsOf = ({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([path]) => path !== './internal' && !path.endsWith('.css'))
    .map(([path, { types }]) => ({
      specifier: manifest.name + path.slice(1),
      types: join(folder, types),
    }));

/** @type {(project: Project, types: string) => ExtractorConfig} */
function configure({ folder }, types) {
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: ['node'] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { ...compilerOptions, typeRoots: [join(root, 'node_modules/@types')] },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that an export mentions is part of the API, whether or not it is exported itself.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const [first] = packages;
const everyEntryPoint = packages.flatMap(entryPointsOf).map(({ types }) => types);
if (!first || !everyEntryPoint[0]) throw new Error('The workspace has no packages.');
const compilerState = CompilerState.create(configure(first, everyEntryPoint[0]), {
  additionalEntryPoints: everyEntryPoint,
});

/** The declarations of one entry point, without comments. @type {(project: Project, types: string) => string} */
function declarationsOf(project, types) {
  Extractor.invoke(configure(project, types), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  const report = readFileSync(join(scratch, 'report.api.md'), 'utf8');
  const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'));
  return code.replace(/^ *\/\/.*\n/gm, '').trim();
}

/** @type {(project: Project) => string} */
const reportOf = (project) =>
  [
    `# The public API of ${project.manifest.name}\n`,
    'Written by `npm run api`. CI compares it with the built package.\n',
    ...entryPointsOf(project).map(
      ({ specifier, types }) => `## ${specifier}\n\n\`\`\`ts\n${declarationsOf(project, types)}\n\`\`\`\n`,
    ),
  ].join('\n');

for (const project of packages) {
  const file = join(project.folder, 'api.md');
  const report = reportOf(project);
  if (existsSync(file) && readFileSync(file, 'utf8') === report) continue;
  if (process.argv.includes('--write')) {
    writeFileSync(file, report);
    console.log(`Wrote ${relative(root, file)}`);
  } else {
    console.error(`The API of ${project.manifest.name} differs from ${relative(root, file)}.`);
    process.exitCode = 1;
  }
}
if (process.exitCode) console.error('Run "npm run api", read the difference, and commit it if it is meant.');
else console.log(`${packages.length} packages match their API reports.`);
