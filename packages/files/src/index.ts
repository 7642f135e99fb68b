export { type AppFolders, appFolders } from './app-folders.js';
export { decodeText } from './decode-text.js';
export type { FileError, Place } from './file-error.js';
export { expandHome, type FolderOptions } from './home.js';
export { type JsonPart, locateJson, parseJson, walkJson } from './json.js';
export { readText } from './read-text.js';
