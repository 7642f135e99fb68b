export { environment } from './environment.js';
export { type PathOptions, paths } from './paths.js';
