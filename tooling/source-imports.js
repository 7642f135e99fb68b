import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';

/** @typedef {{ from: string, isType: boolean, line: number }} Import */

/** The source files in a folder, to any depth. @type {(folder: string) => string[]} */
export const sourceFilesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
    .sort()
    .map((name) => join(folder, name));

/** All that a file imports or re-exports, at once or later. @type {(file: string) => Import[]} */
export function importsIn(file) {
  const text = readFileSync(file, 'utf8');
  /** @type {Import[]} */
  const found = [];
  /** @type {(source: import('oxc-parser').Node | null, isType: boolean) => void} */
  const add = (source, isType) => {
    if (source?.type !== 'Literal') return;
    found.push({ from: String(source.value), isType, line: text.slice(0, source.start).split('\n').length });
  };
  // `import { type X }` still loads its module, so it does not count as a type import.
  new Visitor({
    ImportDeclaration: (node) => add(node.source, node.importKind === 'type'),
    ExportNamedDeclaration: (node) => add(node.source, node.exportKind === 'type'),
    ExportAllDeclaration: (node) => add(node.source, node.exportKind === 'type'),
    ImportExpression: (node) => add(node.source, false),
    TSImportType: (node) => add(node.source, true),
  }).visit(parseSync(file, text).program);
  return found;
}
