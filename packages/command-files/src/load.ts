import { readFileSync } from 'node:fs';
import { decodeText, type FileError } from '@virgule/files';
import { type Command, errorOf, failure } from '@virgule/store';
import { commandOf } from './commands/command.js';
import { faultAt } from './formats/definition.js';
import { readMarkdown } from './formats/markdown.js';
import { readToml } from './formats/toml.js';
import type { Found } from './scan.js';

/** What came of reading a file: a command, or else a first fault that says why there is none. */
export interface Loaded {
  readonly name: string;
  readonly path: string;
  readonly command?: Command;
  readonly argumentHint?: string;
  readonly faults: readonly Error[];
}

/** A file's text, or why it has none. */
export function textOf({ path, stats }: Found, limit: number): string | Error {
  if (stats.size > limit) {
    return failure(`${path} is larger than the file size limit of ${limit} bytes.`, { code: 'limit' });
  }
  try {
    return decodeText(readFileSync(path), { name: path });
  } catch (error) {
    const { code, message, hint } = error as Partial<FileError>;
    return hint && message ? failure(message, { hint }) : failure(`${path} cannot be read (${code}).`);
  }
}

export function load({ name, path }: Found, text: string | Error): Loaded {
  if (typeof text !== 'string') return { name, path, faults: [text] };
  try {
    const definition = (/\.toml$/i.test(path) ? readToml : readMarkdown)(text, path);
    if (!definition.run && definition.body === '')
      throw faultAt(`${path}:1`, 'It has no text to send, and no "run".');
    const { argumentHint, warnings: faults } = definition;
    return { name, path, command: commandOf(name, definition, path), argumentHint, faults };
  } catch (thrown) {
    const { message, details } = errorOf(thrown);
    return { name, path, faults: [details?.origin ? (thrown as Error) : faultAt(`${path}:1`, message)] };
  }
}
