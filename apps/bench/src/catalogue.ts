import type { Benchmark, Section } from './harness/benchmark.js';

/** Loaders for some of a module's exports, each under its name with a prefix. */
function from<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Benchmark>>,
  names: readonly Name[],
  prefix = '',
): Section['benchmarks'] {
  return Object.fromEntries(names.map((name) => [prefix + name, async () => (await load())[name]]));
}

/** Every table, in the order of the report. */
export const sections: readonly Section[] = [
  {
    name: 'peers',
    title: 'Beside its peers',
    note: 'Both sides take turns in one run, on the same work, and every answer is checked. Times are medians unless marked.',
    headings: ['work', 'Virgule', 'peer', 'its time', 'ratio', 'at most'],
    cap: { seconds: 240, heapMiB: 2048 },
    benchmarks: {
      ...from(() => import('./peers/dispatch.js'), ['line', 'crowd']),
      ...from(() => import('./peers/one-shot.js'), ['oneshot']),
      ...from(() => import('./peers/declare.js'), ['declare']),
      ...from(() => import('./peers/launch.js'), ['launch']),
      ...from(() => import('./peers/echo.js'), ['echo', 'aged']),
      ...from(() => import('./peers/print.js'), ['print']),
      ...from(() => import('./peers/stream.js'), ['markdown', 'busy']),
      ...from(() => import('./peers/search.js'), ['search']),
      ...from(() => import('./peers/rank.js'), ['rank']),
      ...from(() => import('./peers/storage.js'), ['read', 'write']),
    },
  },
  {
    name: 'memory',
    title: 'Memory in one long session',
    note: 'Memory in use after a full collection. The keys follow the commands in one session, and no two lines are alike.',
    headings: ['work', 'at the start', 'half way', 'at the end', 'growth in the second half', 'at most'],
    cap: { seconds: 600, heapMiB: 2048 },
    benchmarks: from(() => import('./steady/memory.js'), ['terminal', 'renderer', 'embedded'], 'memory-'),
  },
  {
    name: 'idle',
    title: 'An idle prompt',
    note: 'What a prompt uses once it has settled. The CPU time includes that of taking the reading, as readline shows.',
    headings: ['prompt', 'watched for', 'CPU', 'written', 'at most'],
    cap: { seconds: 120, heapMiB: 2048 },
    benchmarks: from(() => import('./steady/idle.js'), ['prompts'], 'idle-'),
  },
  {
    name: 'scale',
    title: 'At ten times the size',
    note: 'Linear work grows 10×, and quadratic work 100×. The bound leaves room for the collector and the processor’s caches.',
    headings: ['work', 'size', 'time', 'growth', 'memory allocated', 'growth', 'at most'],
    cap: { seconds: 90, heapMiB: 2048 },
    benchmarks: {
      ...from(
        () => import('./steady/long-lines.js'),
        ['line', 'quotes', 'brackets', 'backslashes'],
        'scale-',
      ),
      ...from(() => import('./steady/large-input.js'), ['paste', 'script', 'table', 'commands'], 'scale-'),
      ...from(() => import('./steady/readers.js'), ['streams', 'files', 'vi'], 'scale-'),
      ...from(() => import('./steady/large-state.js'), ['history', 'document'], 'scale-'),
    },
  },
  {
    name: 'limits',
    title: 'Past each limit',
    note: 'Each limit is tried in a process that is stopped at 256 MiB of heap or after 20 seconds.',
    headings: ['input', 'refused by', 'after', 'at most'],
    cap: { seconds: 20, heapMiB: 256 },
    benchmarks: from(
      () => import('./steady/limits.js'),
      ['line', 'nesting', 'includes', 'document', 'commands'],
      'limit-',
    ),
  },
  {
    name: 'size',
    title: 'Installed size',
    note: 'The bytes in the published files, types included. Dependencies are counted to any depth, each version once.',
    headings: ['package', 'alone', 'with dependencies', 'Virgule dependencies', 'other dependencies'],
    cap: { seconds: 60, heapMiB: 2048 },
    benchmarks: from(() => import('./steady/installed-size.js'), ['packages'], 'size-'),
  },
];
