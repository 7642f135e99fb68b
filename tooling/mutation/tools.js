import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../workspace.js';

/**
 * One small change to a source file. Lines and columns count from 0.
 * @typedef {{ line: number, column: number }} Position
 * @typedef {{ fileName: string, location: { start: Position, end: Position }, replacement: string }} Mutant
 */

/** Where Stryker and its Node are installed. */
export const toolsFolder = join(root, 'node_modules/.cache/mutation');

/** Imports one of Stryker's packages. @param {string} name */
export function importStryker(name) {
  const file = createRequire(join(toolsFolder, 'package.json')).resolve(`@stryker-mutator/${name}`);
  return import(pathToFileURL(file).href);
}

/** What tells a mutant from every other. @type {(mutant: Mutant) => string} */
export const keyOf = ({ fileName, location: { start, end }, replacement }) =>
  [fileName, start.line, start.column, end.line, end.column, replacement].join(':');
