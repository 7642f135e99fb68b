export { diffHunks, type Hunk } from './data/hunks.js';
