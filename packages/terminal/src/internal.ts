// What @virgule/ink is built on. It is not public: it may change in any release, so that package asks for one exact version.
export { closed } from './closed.js';
export { CursorShape } from './device/cursor-shape.js';
export { Pacer } from './device/pacer.js';
export { StrayOutput } from './device/stray-output.js';
export type { Input } from './keys/decoder.js';
export { createReader, type Reader } from './keys/reader.js';
export { drawActivity, isAnimated } from './layout/activity.js';
export { drawField } from './layout/field.js';
export { type Canvas, crop, type Frame } from './layout/frame.js';
export { drawHint } from './layout/hint.js';
export { layOutList, menuColumn } from './layout/list.js';
export { Log } from './layout/log.js';
export type { Scene } from './layout/scene.js';
export { type Heights, shareRows } from './layout/share-rows.js';
export { drawHeader, layOutStatus } from './layout/status.js';
export { type Painter, type Surface, textPainter } from './painter.js';
export { checkOptions, runPrompt } from './renderer.js';
export { rowsAboveCursor } from './screens/reflow.js';
export {
  cursor,
  eraseDown,
  freshRow,
  identify,
  moveRows,
  pasteMarks,
  plainKeys,
  synchronized,
} from './screens/sequences.js';
export { Transcript } from './transcript.js';
export { createView, type Device, sceneOf, sendInputs, sizeOf } from './view.js';
