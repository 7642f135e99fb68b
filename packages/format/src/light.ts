export type { FormatOptions } from './blocks/draw.js';
export { truncate } from './cells/truncate.js';
export { cellWidth } from './cells/width.js';
export { wrap } from './cells/wrap.js';
export { type Highlighter, highlightWith } from './data/highlight.js';
export { formatLightBlock } from './format-light-block.js';
export type { StreamFormatOptions, StreamFormatter } from './streams/formatter.js';
export { createLightStreamFormatter } from './streams/light.js';
export * from './text.js';
