export { alignColumns } from './data/columns.js';
export { type Highlighter, highlight, highlightWith } from './data/highlight.js';
export { stringifyJson } from './data/json.js';
export { type ProgressFigures, progressFigures } from './data/progress.js';
export { blockForValue } from './data/value.js';
