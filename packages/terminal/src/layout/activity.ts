import { formatBlock, paint, truncate } from '@virgule/format';
import type { Controller } from '../shell/controller.js';
import type { Canvas } from './frame.js';

/** A command that ends within this many milliseconds gets no spinner. */
const quick = 300;
const queueRows = 3;

/** Whether the live area changes with time alone. */
export function isAnimated({ runner, output, questions }: Controller): boolean {
  return !questions.current && (runner.busy || output.work.size > 0);
}

/** What is under way: unfinished lines of streams, progress, and the lines that wait their turn. */
export function drawActivity(
  shell: Controller,
  { width, theme }: Canvas,
  regions: readonly string[] = [],
): string[] {
  const { runner, output, keymap } = shell;
  const blocks = [...output.work].map(({ block }) => block);
  const { startedAt } = runner;
  if (
    blocks.length === 0 &&
    startedAt !== undefined &&
    Date.now() - startedAt >= quick &&
    isAnimated(shell)
  ) {
    blocks.push({ type: 'progress', label: `Running (${keymap.label('interrupt')} cancels)`, startedAt });
  }
  const queued = runner.preview(queueRows).map((line) => `queued: ${line.slice(0, width)}`);
  if (runner.waiting > queueRows) queued.push(`and ${runner.waiting - queueRows} more`);
  return [
    ...[...output.openLines].filter(({ region = '' }) => !regions.includes(region)).map(({ text }) => text),
    ...blocks.map((block) => formatBlock(block, { width, theme })),
    ...queued.map((line) => paint(line, theme, 'muted')),
  ].map((row) => truncate(row, width));
}
