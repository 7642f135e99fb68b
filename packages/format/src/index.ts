export type { FormatOptions } from './blocks/draw.js';
export { truncate } from './cells/truncate.js';
export { cellWidth } from './cells/width.js';
export { wrap } from './cells/wrap.js';
export type { Highlighter } from './data/highlight.js';
export { formatBlock } from './format-block.js';
export { createStreamFormatter } from './format-stream.js';
export type { StreamFormatOptions, StreamFormatter } from './streams/formatter.js';
export * from './text.js';
