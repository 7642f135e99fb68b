export { type Highlighter, highlight } from './data/highlight.js';
