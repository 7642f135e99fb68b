import type { InputOptions } from '../options.js';
import { drawActivity } from './activity.js';
import { borderInset, enclose } from './border.js';
import { drawField } from './field.js';
import { type Canvas, crop, type Frame, surround } from './frame.js';
import { drawHint } from './hint.js';
import { drawList, layOutList, menuColumn } from './list.js';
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
): Frame {
  const { snapshot } = scene;
  const { width, height } = canvas;
  const border = width >= leastForBorder.width && height >= leastForBorder.height ? input.border : undefined;
  const inset = border ? borderInset : 0;
  const status = drawStatus(snapshot, canvas);
  const whole = drawField(snapshot.field, { ...canvas, width: width - inset * 2 }, input.placeholder);
  const room = Math.max(height - header.length - status.length - (border ? 2 : 0), height >> 1);
  const heights = shareRows(scene, { ...canvas, height: room }, whole.rows.length);
  const field = crop(whole, heights.field);
  const column = menuColumn(snapshot.menu, field.cursor.column + inset);
  const above = [...drawActivity(scene, { ...canvas, height: heights.activity }), ...header];
  const below = [
    ...drawHint(snapshot, { ...canvas, height: heights.hint }, inset),
    ...drawList(layOutList(snapshot.menu, { ...canvas, height: heights.list }, column), width),
    ...status,
  ];
  return crop(surround(above, border ? enclose(field, border, canvas) : field, below), height);
}
