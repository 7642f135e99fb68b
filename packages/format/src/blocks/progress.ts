import type { ProgressBlock } from '@virgule/store';
import { truncate } from '../cells/truncate.js';
import { cellWidth } from '../cells/width.js';
import { progressFigures } from '../data/progress.js';
import { paint } from '../text/paint.js';
import type { Layout } from './layout.js';

const frames = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const frameMilliseconds = 80;
const widestBar = 24;
const narrowestBar = 8;

/** Always one row. As the window narrows it drops the rate, the count, the time and then the bar. */
export function drawProgress(block: ProgressBlock, { width, theme, now = Date.now() }: Layout): string[] {
  const figures = progressFigures(block, now);
  const { share, count, speed, time } = figures;
  const label = truncate(paint(block.label, theme), Infinity);
  const details = (facts: string[]): string => paint(facts.filter(Boolean).join(' · '), theme, 'muted');
  const join = (...parts: string[]): string => parts.filter(Boolean).join(' ');

  if (share === undefined) {
    const elapsed = Math.max(0, now - block.startedAt);
    const frame = frames.charAt(Math.floor(elapsed / frameMilliseconds) % frames.length);
    return [truncate(join(paint(frame, theme, 'accent'), label, details([count, speed, time])), width)];
  }

  const percent = figures.percent.padStart(4);
  for (const facts of [[count, speed, time], [count, time], [time], []]) {
    const size = Math.min(widestBar, width - cellWidth(join(label, percent, details(facts))) - 1);
    if (size < narrowestBar) continue;
    const filled = Math.floor(share * size);
    const bar =
      paint('█'.repeat(filled), theme, 'accent') + paint('░'.repeat(size - filled), theme, 'border');
    return [truncate(join(label, bar, percent, details(facts)), width)];
  }
  return [truncate(join(truncate(label, width - 5), percent), width)];
}
