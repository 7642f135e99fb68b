// The rule: the files and subfolders of any one folder import each other one way only. Type imports count,
// and a subfolder counts as one, so this finds cycles of files and cycles of folders alike.
import { dirname, join, relative, resolve, sep } from 'node:path';
import { importsIn, sourceFilesIn } from './source-imports.js';

/** What each file or folder imports among its siblings, with one import to show for it. @typedef {Map<string, Map<string, string>>} Graph */

/** `./a.js` names `a.ts`. @type {(path: string) => string} */
const withoutExtension = (path) => path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');

/** The two siblings that hold two files: for `a/x.ts` and `b/y.ts`, `a/` and `b/`. @type {(from: string, to: string) => string[]} */
function siblingsHolding(from, to) {
  const paths = [from.split(sep), to.split(sep)];
  const depth = from.split(sep).findIndex((name, at) => name !== paths[1]?.[at]) + 1;
  return paths.map((names) => names.slice(0, depth).join('/') + (depth < names.length ? '/' : ''));
}

/** @type {(folder: string) => Graph} */
function graphOf(folder) {
  const files = sourceFilesIn(folder);
  const byModule = new Map(files.map((file) => [withoutExtension(file), file]));
  /** @type {Graph} */
  const graph = new Map();
  for (const file of files) {
    for (const { from, line } of importsIn(file).filter((found) => found.from.startsWith('.'))) {
      const module = withoutExtension(resolve(dirname(file), from));
      const imported = byModule.get(module) ?? byModule.get(join(module, 'index'));
      if (!imported || imported === file) continue;
      const [source = '', target = ''] = siblingsHolding(relative(folder, file), relative(folder, imported));
      const edges = graph.get(source) ?? new Map();
      if (!edges.has(target)) edges.set(target, `${relative(folder, file)}:${line} imports "${from}"`);
      graph.set(source, edges);
    }
  }
  return graph;
}

/** The shortest way from `start` back to itself, if there is one. @type {(graph: Graph, start: string) => string[] | undefined} */
function cycleThrough(graph, start) {
  const paths = new Map([[start, [start]]]);
  for (const [last, path] of paths) {
    for (const next of graph.get(last)?.keys() ?? []) {
      if (next === start) return [...path, start];
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

/** Describes each cycle among the source files in a folder, with the imports that make it. @type {(folder: string) => string[]} */
export function cyclesIn(folder) {
  const graph = graphOf(folder);
  const reported = new Set();
  return [...graph.keys()].flatMap((start) => {
    const cycle = reported.has(start) ? undefined : cycleThrough(graph, start);
    if (!cycle) return [];
    for (const member of cycle) reported.add(member);
    const imports = cycle.slice(1).map((to, at) => `\n  ${graph.get(cycle[at] ?? '')?.get(to)}`);
    return [cycle.join(' -> ') + imports.join('')];
  });
}
