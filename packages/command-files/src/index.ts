export { type CommandFilesOptions, commandFiles } from './command-files.js';
