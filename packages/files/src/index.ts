export { type AppFolders, appFolders } from './app-folders.js';
export { decodeText } from './decode-text.js';
export type { FileError, Place } from './file-error.js';
export { expandHome, type FolderOptions } from './home.js';
export { locateJson, parseJson } from './json.js';
export { readText } from './read-text.js';
