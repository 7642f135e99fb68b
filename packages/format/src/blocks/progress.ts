import type { ProgressBlock } from '@virgule/store';
import { truncate } from '../cells/truncate.js';
import { cellWidth } from '../cells/width.js';
import { paint } from '../text/paint.js';
import type { Layout } from './layout.js';

const frames = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const frameMilliseconds = 80;
const widestBar = 24;
const narrowestBar = 8;

function duration(seconds: number): string {
  if (seconds < 60) return `${seconds}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

function amount(value: number): string {
  return String(value >= 100 ? Math.round(value) : Number(value.toPrecision(2)));
}

/** Always one row. As the window narrows it drops the rate, the count, the time and then the bar. */
export function drawProgress(block: ProgressBlock, { width, theme, now = Date.now() }: Layout): string[] {
  const { done = 0, total } = block;
  const elapsed = Math.max(0, now - block.startedAt);
  const rate = elapsed >= 500 && done > 0 ? (done * 1000) / elapsed : 0;
  const unit = block.unit ? ` ${block.unit}` : '';
  const label = truncate(paint(block.label, theme), Infinity);
  const speed = rate > 0 ? `${amount(rate)}${unit}/s` : '';
  const details = (facts: string[]): string => paint(facts.filter(Boolean).join(' · '), theme, 'muted');
  const join = (...parts: string[]): string => parts.filter(Boolean).join(' ');

  if (total === undefined) {
    const frame = frames.charAt(Math.floor(elapsed / frameMilliseconds) % frames.length);
    const time = elapsed >= 1000 ? duration(Math.floor(elapsed / 1000)) : '';
    const count = block.done === undefined ? '' : `${done}${unit}`;
    return [truncate(join(paint(frame, theme, 'accent'), label, details([count, speed, time])), width)];
  }

  const share = total > 0 ? Math.min(1, Math.max(0, done / total || 0)) : 1;
  const percent = `${Math.floor(share * 100 + 1e-9)}%`.padStart(4);
  const count = `${done}/${total}${unit}`;
  const left = rate > 0 && share < 1 ? `${duration(Math.ceil((total - done) / rate))} left` : '';
  for (const facts of [[count, speed, left], [count, left], [left], []]) {
    const size = Math.min(widestBar, width - cellWidth(join(label, percent, details(facts))) - 1);
    if (size < narrowestBar) continue;
    const filled = Math.floor(share * size);
    const bar =
      paint('█'.repeat(filled), theme, 'accent') + paint('░'.repeat(size - filled), theme, 'border');
    return [truncate(join(label, bar, percent, details(facts)), width)];
  }
  return [truncate(join(truncate(label, width - 5), percent), width)];
}
