import type { Controller } from '../shell/controller.js';
import { drawActivity } from './activity.js';
import { entryOf } from './entry.js';
import { type Canvas, crop, type Frame, surround } from './frame.js';
import { drawList } from './list.js';

/** The rows that stay above and below the prompt. */
export interface Bars {
  readonly header: readonly string[];
  readonly status: readonly string[];
}

/** Everything that is not finished output, in at most the canvas's height. What matters most gets rows first. */
export function drawLiveArea(
  shell: Controller,
  canvas: Canvas,
  bars: Bars,
  regions?: readonly string[],
): Frame {
  const entry = entryOf(shell, canvas);
  const reserved = Math.max(1, Math.min(entry.field.rows.length, Math.ceil(canvas.height / 3)));
  let spare = Math.max(0, canvas.height - reserved);
  const take = (rows: readonly string[], most = spare): readonly string[] => {
    const taken = rows.slice(0, Math.min(most, spare));
    spare -= taken.length;
    return taken;
  };
  const activity = take(drawActivity(shell, canvas, regions), Math.ceil(spare / 2));
  const notes = take(entry.notes(entry.list.items.length > 0 ? spare >> 1 : spare));
  const list = take(drawList(entry.list, { ...canvas, height: spare }));
  const status = take(bars.status);
  const header = take(bars.header);
  return surround([...activity, ...header], crop(entry.field, reserved + spare), [
    ...notes,
    ...list,
    ...status,
  ]);
}
