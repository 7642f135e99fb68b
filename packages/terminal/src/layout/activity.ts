import { formatLightBlock, paint, truncate } from '@virgule/format/light';
import type { Snapshot } from '@virgule/prompt';
import type { ProgressBlock } from '@virgule/store';
import type { Canvas } from './frame.js';
import type { Scene } from './scene.js';

/** A command that ends within this many milliseconds gets no spinner. */
const quick = 300;

/** Whether the live area changes with time alone. */
export function isAnimated({ question, dialog, busy, progress }: Snapshot): boolean {
  return !question && !dialog && (busy || progress.length > 0);
}

function progressOf({ snapshot, cancelKey }: Scene): readonly ProgressBlock[] {
  const { progress, startedAt } = snapshot;
  const isSlow = startedAt !== undefined && Date.now() - startedAt >= quick;
  if (progress.length > 0 || !isSlow || !isAnimated(snapshot)) return progress;
  return [{ type: 'progress', label: cancelKey ? `Running (${cancelKey} cancels)` : 'Running', startedAt }];
}

/** What is under way: unfinished lines of streams, progress, and the lines that wait their turn. */
export function drawActivity(scene: Scene, { width, height, theme }: Canvas): string[] {
  if (height < 1) return [];
  const { length, first } = scene.snapshot.queue;
  const queued = first.map((line) => `queued: ${line.slice(0, width)}`);
  if (length > first.length) queued.push(`and ${length - first.length} more`);
  const work = [
    ...progressOf(scene).map((block) => formatLightBlock(block, { width, theme }) ?? ''),
    ...queued.map((line) => paint(line, theme, 'muted')),
  ];
  const rows = [...scene.unfinished(Math.max(height - work.length, height >> 1, 1)), ...work];
  if (rows.length > height) {
    const hidden = rows.splice(height - 1).length;
    rows.push(paint(`${hidden} more`, theme, 'muted'));
  }
  return rows.map((row) => truncate(row, width));
}
