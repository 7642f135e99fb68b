export { type AppFolders, appFolders, type FolderOptions } from './app-folders.js';
export { decodeText } from './decode-text.js';
export type { FileError, Place } from './file-error.js';
export { locateJson, parseJson } from './json.js';
export { readText } from './read-text.js';
