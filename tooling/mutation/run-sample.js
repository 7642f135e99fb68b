// Draws a random sample from all the mutants of some packages, and runs each package's own tests on its share.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { sourceFilesIn } from '../source-imports.js';
import { projectsIn, root } from '../workspace.js';
import { importStryker, keyOf } from './tools.js';

/** @typedef {import('./tools.js').Mutant} Mutant */
/** @typedef {Mutant & { status: string }} Result */

const goal = 0.85;
const missed = ['Survived', 'NoCoverage'];

const { positionals: names, values } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const size = Number(values.size);
const known = projectsIn('packages').map(({ name }) => name);
if (
  names.length === 0 ||
  !names.every((name) => known.includes(name)) ||
  !Number.isInteger(size) ||
  size < 1
) {
  console.error(`Usage: npm run mutate -- PACKAGE… [--size 100] [--seed 1]\nPackages: ${known.join(', ')}`);
  process.exit(2);
}

/** Holds a copy of each package, as deep as the package is, so that its paths to the workspace's files hold. */
const scratch = mkdtempSync(join(root, '.mutants-'));
process.on('exit', () => {
  process.chdir(root);
  rmSync(scratch, { recursive: true, force: true });
});
process.on('SIGINT', () => process.exit(130));

const vitestConfig = `
import { forMutants } from '../../tooling/mutation/for-mutants.js';
import base from './vitest.config.js';
export default forMutants(base);
`;

/** @param {string} name */
function copyPackage(name) {
  const [from, to] = [join(root, 'packages', name), join(scratch, name)];
  mkdirSync(to);
  cpSync(from, to, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  symlinkSync(join(from, 'node_modules'), join(to, 'node_modules'), 'junction');
  writeFileSync(join(to, 'mutants.config.ts'), vitestConfig);
}

/** @type {(name: string) => Promise<Mutant[]>} */
async function mutantsOf(name) {
  const { Instrumenter } = await importStryker('instrumenter');
  const silent = { info() {}, debug() {}, warn() {}, isDebugEnabled: () => false };
  const files = sourceFilesIn(join(scratch, name, 'src')).map((file) => ({
    name: file,
    content: readFileSync(file, 'utf8'),
    mutate: true,
  }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(silent).instrument(files, options)).mutants;
}

/** Every mutant is as likely to be drawn as any other. @type {(mutants: Mutant[]) => Mutant[]} */
function sampleOf(mutants) {
  /** @param {Mutant} mutant */
  const lotOf = (mutant) =>
    createHash('sha256')
      .update(`${values.seed} ${keyOf({ ...mutant, fileName: relative(scratch, mutant.fileName) })}`)
      .digest('hex');
  const lots = mutants.map((mutant) => ({ mutant, lot: lotOf(mutant) }));
  return lots
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}

/** @type {(name: string, sample: Mutant[]) => Promise<Result[]>} */
async function testMutants(name, sample) {
  const { Stryker } = await importStryker('core');
  const keys = sample.map(keyOf);
  process.chdir(join(scratch, name));
  writeFileSync('sample.json', JSON.stringify(keys));
  /** @type {Result[]} */
  const results = await new Stryker({
    mutate: sample.map(
      ({ fileName, location: { start, end } }) =>
        `${relative('.', fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`,
    ),
    plugins: [fileURLToPath(new URL('sample-runner.js', import.meta.url))],
    testRunner: 'sample',
    vitest: { related: false, configFile: 'mutants.config.ts' },
    coverageAnalysis: 'perTest',
    inPlace: true,
    disableTypeChecks: false,
    concurrency: 1,
    // A timeout counts as caught, so a busy machine must not cause one.
    timeoutMS: 60_000,
    dryRunTimeoutMinutes: 15,
    reporters: [],
    logLevel: 'error',
  }).runMutationTest();
  // A result's lines and columns count from 1.
  /** @type {(position: import('./tools.js').Position) => import('./tools.js').Position} */
  const fromZero = ({ line, column }) => ({ line: line - 1, column: column - 1 });
  const sampled = results
    .map((result) => ({
      ...result,
      location: { start: fromZero(result.location.start), end: fromZero(result.location.end) },
    }))
    .filter((result) => keys.includes(keyOf(result)));
  if (sampled.length < sample.length)
    throw new Error(`Stryker tested ${sampled.length} of ${sample.length} mutants.`);
  return sampled;
}

/** @type {(result: Result) => string} */
function describe({ fileName, location: { start, end }, replacement, status }) {
  /** @param {string} code */
  const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 110);
  const lines = readFileSync(fileName, 'utf8').split('\n');
  const original = [...lines.slice(start.line, end.line), lines[end.line]?.slice(0, end.column)].join('\n');
  const place = `packages/${relative(scratch, fileName)}:${start.line + 1}`;
  return `${place} (${status})\n  - ${brief(original.slice(start.column))}\n  + ${brief(replacement)}`;
}

/** @type {(results: Result[]) => number} */
const caughtAmong = (results) => results.filter(({ status }) => !missed.includes(status)).length;

/** @type {(title: string, results: Result[]) => string} */
function summaryOf(title, results) {
  const caught = caughtAmong(results);
  const timeouts = results.filter(({ status }) => status === 'Timeout').length;
  const share = ((100 * caught) / results.length).toFixed(1);
  return `${title}: ${caught} of ${results.length} caught (${share}%), ${timeouts} of them by a timeout`;
}

for (const name of names) copyPackage(name);
const mutants = (await Promise.all(names.map(mutantsOf))).flat();
const sample = sampleOf(mutants);
console.log(`Testing ${sample.length} of ${mutants.length} mutants, with seed ${values.seed}.`);
/** @type {Result[]} */
const all = [];
for (const name of names) {
  const share = sample.filter(({ fileName }) => fileName.startsWith(join(scratch, name) + sep));
  if (share.length === 0) continue;
  const results = await testMutants(name, share);
  for (const result of results) if (missed.includes(result.status)) console.log(describe(result));
  console.log(summaryOf(name, results));
  all.push(...results);
}
console.log(summaryOf('In all', all));
if (caughtAmong(all) < goal * all.length) process.exitCode = 1;
