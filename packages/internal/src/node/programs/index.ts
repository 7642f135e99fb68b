export { readCommandLine, runCommandLine } from './command-line.js';
export { page } from './pager.js';
