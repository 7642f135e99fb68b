import { countAllocation } from '../harness/allocation.js';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { interleave, median, timed } from '../harness/sample.js';
import { count, duration, size, times } from '../harness/units.js';

/** What one go at some work took, in milliseconds and in bytes allocated. */
export interface Cost {
  readonly time: number;
  readonly allocated: number;
}

/** Work that comes in any size. */
export interface Workload {
  readonly work: string;
  readonly unit: string;
  /** The smaller size. It is large enough that fixed costs cannot hide how the rest grows. */
  readonly size: number;
  /** Sets the work up, and gives the function that does it once and checks the answer. */
  prepare(size: number, folder: string): (() => Promise<Cost>) | Promise<() => Promise<Cost>>;
}

const mostGrowth = 15;

/** Measures work in this process, then checks what it gave. */
export async function costOf<T>(work: () => T | Promise<T>, check: (result: T) => void): Promise<Cost> {
  const stop = countAllocation();
  const [time, result] = await timed(work);
  const allocated = stop();
  check(result);
  return { time, allocated };
}

/** A row for each workload, at its size and at ten times that. */
export function growth(...workloads: Workload[]): Benchmark {
  return async ({ folder, pick }) => {
    const rows: Row[] = [];
    for (const { work, unit, prepare, size: usual } of workloads) {
      const base = pick(usual, usual / 10);
      const { small, large } = await interleave<'small' | 'large', Cost>(
        { small: await prepare(base, folder), large: await prepare(base * 10, folder) },
        pick({ warmUp: 2, rounds: 5 }, { warmUp: 1, rounds: 1 }),
      );
      const change = (key: keyof Cost, show: (value: number) => string) => {
        const [from, to] = [median(small.map((cost) => cost[key])), median(large.map((cost) => cost[key]))];
        return { cells: [`${show(from)} → ${show(to)}`, times(to / from)], holds: to / from <= mostGrowth };
      };
      const [time, memory] = [change('time', duration), change('allocated', size)];
      const sizes = `${count(base)} → ${count(base * 10)} ${unit}`;
      rows.push({
        cells: [work, sizes, ...time.cells, ...memory.cells, times(mostGrowth)],
        holds: time.holds && memory.holds,
      });
    }
    return rows;
  };
}
