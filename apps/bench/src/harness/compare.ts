import type { Row } from './benchmark.js';
import { quantile } from './sample.js';
import { duration, times } from './units.js';

/** Something that Virgule is set beside. */
export interface Peer {
  readonly name: string;
  /** In milliseconds. */
  readonly samples: readonly number[];
  /** The highest ratio that meets the target. Without it, the row is for reference. */
  readonly atMost?: number;
}

/** A row for each peer. The medians are compared, unless `share` names another quantile. */
export function compare(work: string, own: readonly number[], peers: readonly Peer[], share = 0.5): Row[] {
  const ours = quantile(own, share);
  return peers.map(({ name, samples, atMost }, index) => {
    const theirs = quantile(samples, share);
    const ratio = ours / theirs;
    const cells = [index === 0 ? work : '', duration(ours), name, duration(theirs), times(ratio)];
    return atMost === undefined ? { cells } : { cells: [...cells, times(atMost)], holds: ratio <= atMost };
  });
}
