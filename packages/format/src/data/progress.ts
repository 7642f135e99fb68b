import type { ProgressBlock } from '@virgule/store';

/** How far some work has come. A text is `''` when there is nothing to say. */
export interface ProgressFigures {
  /** From 0 to 1, or `undefined` when there is no total. */
  readonly share: number | undefined;
  /** Such as `25%`. */
  readonly percent: string;
  /** Such as `25/100 files`. */
  readonly count: string;
  /** Such as `1.5 files/s`. */
  readonly speed: string;
  /** Such as `1m 15s left`, or with no total the time so far. */
  readonly time: string;
}

function duration(seconds: number): string {
  if (seconds < 60) return `${seconds}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

function amount(value: number): string {
  return String(value >= 100 ? Math.round(value) : Number(value.toPrecision(2)));
}

/** The figures of a progress block at the time `now`, in milliseconds. */
export function progressFigures(block: ProgressBlock, now: number): ProgressFigures {
  const { done = 0, total } = block;
  const elapsed = Math.max(0, now - block.startedAt);
  const rate = elapsed >= 500 && done > 0 ? (done * 1000) / elapsed : 0;
  const unit = block.unit ? ` ${block.unit}` : '';
  const speed = rate > 0 ? `${amount(rate)}${unit}/s` : '';
  if (total === undefined) {
    const count = block.done === undefined ? '' : `${done}${unit}`;
    const time = elapsed >= 1000 ? duration(Math.floor(elapsed / 1000)) : '';
    return { share: undefined, percent: '', count, speed, time };
  }
  const share = total > 0 ? Math.min(1, Math.max(0, done / total || 0)) : 1;
  const time = rate > 0 && share < 1 ? `${duration(Math.ceil((total - done) / rate))} left` : '';
  return {
    share,
    percent: `${Math.floor(share * 100 + 1e-9)}%`,
    count: `${done}/${total}${unit}`,
    speed,
    time,
  };
}
