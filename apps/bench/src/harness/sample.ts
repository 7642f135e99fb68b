/** Does one round of work, checks its answer, and gives what it measured. */
export type Contender<T = number> = (round: number) => T | Promise<T>;

/** How many rounds count, and how many come first and are thrown away. */
export interface Rounds {
  readonly rounds: number;
  readonly warmUp: number;
}

/** Has the contenders take turns, with a different one first each round, so that drift falls on all alike. */
export async function interleave<Name extends string, T = number>(
  contenders: Readonly<Record<Name, Contender<T>>>,
  { rounds, warmUp }: Rounds,
): Promise<Record<Name, T[]>> {
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as T[]])) as Record<Name, T[]>;
  for (let round = 0; round < warmUp + rounds; round++) {
    const first = round % names.length;
    const order = [...names.slice(first), ...names.slice(0, first)];
    // Reversing every other cycle also changes whose garbage each one inherits.
    if (Math.floor(round / names.length) % 2 === 1) order.reverse();
    for (const name of order) {
      const sample = await contenders[name](round);
      if (round >= warmUp) samples[name].push(sample);
    }
  }
  return samples;
}

/** The milliseconds that some work takes, and what it gives. */
export async function timed<T>(work: () => T | Promise<T>): Promise<[number, T]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** The value that this share of the samples lie at or below, interpolated between neighbours. */
export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (samples: readonly number[]): number => quantile(samples, 0.5);

/** The items for 0 up to `count`. */
export function range<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
