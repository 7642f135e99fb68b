import type { InputOptions } from '../options.js';
import { borderInset, enclose } from './border.js';
import { drawField } from './field.js';
import { type Canvas, crop, type Frame, surround } from './frame.js';
import { type ListDrawer, menuColumn } from './list.js';
import type { Scene } from './scene.js';
import { shareRows } from './share-rows.js';
import { drawStatus } from './status.js';

/** In a window that is smaller than this, a border would leave too little room. */
const leastForBorder = { width: 12, height: 4 } as const;

/** Everything that is not finished output, as text, in at most the canvas's height. */
export function drawLiveArea(
  scene: Scene,
  canvas: Canvas,
  header: readonly string[],
  input: InputOptions,
  lists: ListDrawer,
): Frame {
  const { snapshot } = scene;
  const { width, height } = canvas;
  const border = width >= leastForBorder.width && height >= leastForBorder.height ? input.border : undefined;
  const inset = border ? borderInset : 0;
  const status = drawStatus(snapshot, canvas);
  const whole = drawField(snapshot.field, { ...canvas, width: width - inset * 2 }, input.placeholder);
  const room = Math.max(height - header.length - status.length - (border ? 2 : 0), height >> 1);
  const shares = shareRows(scene, { ...canvas, height: room }, whole.rows.length, inset);
  const field = crop(whole, shares.field);
  const column = menuColumn(snapshot.menu, field.cursor.column + inset);
  const list = lists.draw(snapshot.menu, { ...canvas, height: shares.list }, column);
  const above = shares.activityRows.concat(header);
  const below = shares.hintRows.concat(list, status);
  return crop(surround(above, border ? enclose(field, border, canvas) : field, below), height);
}
