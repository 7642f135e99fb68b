export { type Highlighter, highlight } from './data/highlight.js';
export { stringifyJson } from './data/json.js';
export { type ProgressFigures, progressFigures } from './data/progress.js';
export { blockForValue } from './data/value.js';
