import { drawActivity } from './activity.js';
import type { Canvas } from './frame.js';
import { drawHint } from './hint.js';
import { rowsWanted } from './list.js';
import type { Scene } from './scene.js';

/** The most rows that each part of the live area may take. */
export interface Heights {
  readonly activity: number;
  readonly field: number;
  readonly hint: number;
  readonly list: number;
}

/** The parts that have to be drawn to be measured. */
interface Drawn {
  readonly activityRows: readonly string[];
  readonly hintRows: readonly string[];
}

/**
 * Shares the canvas's height among the parts that can give way. What matters most gets rows first. The field starts
 * `inset` cells in.
 */
export function shareRows(scene: Scene, canvas: Canvas, fieldRows: number, inset = 0): Heights & Drawn {
  const { snapshot } = scene;
  const reserved = Math.max(1, Math.min(fieldRows, Math.ceil(canvas.height / 3)));
  let spare = Math.max(0, canvas.height - reserved);
  const take = (rows: number): number => {
    const taken = Math.min(rows, spare);
    spare -= taken;
    return taken;
  };
  const activityRows = drawActivity(scene, { ...canvas, height: Math.ceil(spare / 2) });
  const activity = take(activityRows.length);
  const listRows = rowsWanted(snapshot.menu);
  const hintRows = drawHint(snapshot, { ...canvas, height: listRows > 0 ? spare >> 1 : spare }, inset);
  const hint = take(hintRows.length);
  const list = take(listRows);
  return { activity, hint, list, field: reserved + spare, activityRows, hintRows };
}
