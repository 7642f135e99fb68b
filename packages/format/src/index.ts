export { truncate } from './cells/truncate.js';
export { cellWidth } from './cells/width.js';
export { wrap } from './cells/wrap.js';
export { type FormatOptions, formatBlock } from './format-block.js';
export * from './text.js';
