import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { size } from '../harness/units.js';

interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly files?: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean }>>;
}

const bench = fileURLToPath(new URL('../..', import.meta.url));
const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const isOurs = (folder: string): boolean => manifestOf(folder).name.startsWith('@virgule/');
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The folder that Node would load a package from. */
function locate(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return locate(name, dirname(from));
}

function bytesIn(path: string): number {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.size;
  return sum(readdirSync(path).map((name) => (name === 'node_modules' ? 0 : bytesIn(join(path, name)))));
}

/** Of a package in this workspace, only the files that are published count. */
function bytesOf(folder: string): number {
  if (!isOurs(folder)) return bytesIn(folder);
  const always = readdirSync(folder).filter((name) => /^(package\.json|readme|licen[cs]e)/i.test(name));
  const names = new Set([...always, ...(manifestOf(folder).files ?? [])]);
  return sum([...names].map((name) => bytesIn(join(folder, name))));
}

/** Every package that comes with this one. npm installs the peers that are not optional too. */
function closureOf(root: string): string[] {
  const found = new Set([root]);
  for (const folder of found) {
    const { dependencies = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifestOf(folder);
    const peers = Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional);
    for (const name of [...Object.keys(dependencies), ...peers]) found.add(locate(name, folder));
  }
  return [...found].slice(1);
}

function rowOf(folder: string): Row {
  const { name, peerDependencies = {} } = manifestOf(folder);
  const peers = Object.keys(peerDependencies);
  const closure = closureOf(folder);
  const ours = closure.filter(isOurs).length;
  const label = `\`${name}\`${peers.length > 0 ? `, with its peers ${peers.join(' and ')}` : ''}`;
  const sizes = [bytesOf(folder), sum([folder, ...closure].map(bytesOf))].map(size);
  return { cells: [label, ...sizes, String(ours), String(closure.length - ours)] };
}

export const packages: Benchmark = async () => {
  const root = join(bench, '../../packages');
  const others = ['@virgule/demo', 'commander', 'vorpal', 'conf'].map((name) => locate(name, bench));
  const ours = readdirSync(root).map((name) => realpathSync(join(root, name)));
  return [...ours.filter((folder) => !manifestOf(folder).private), ...others].map(rowOf);
};
