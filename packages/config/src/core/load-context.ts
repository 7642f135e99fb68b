import { isAbsolute, relative, resolve } from 'node:path';
import { expandHome } from '@virgule/files';
import type { Fields } from '@virgule/schema';
import { variableName } from './names.js';
import type { Environment, ValueSource } from './options.js';

/** One load, as each source sees it. */
export interface LoadContext {
  readonly app: string;
  readonly prefix: string;
  readonly fields: Fields;
  /** The fields' keys, by their normalized names. */
  readonly keys: ReadonlyMap<string, string>;
  readonly cwd: string;
  readonly env: Environment;
  readonly warnings: string[];
}

/** The way to a value inside tables and lists. */
export type KeyPath = readonly (string | number)[];

/** What a source holds for a field, not yet converted. */
export interface RawValue {
  readonly given: unknown;
  /** Set for TOML, JSON and YAML, where values have types of their own. */
  readonly isData?: boolean;
  readonly source: ValueSource;
  /** The label of a key inside the value, if that can differ from the source's. */
  readonly labelOf?: (inside: KeyPath) => string;
}

/** What one source holds, by field. */
export type Layer = Map<string, RawValue>;

/** A field's variables, the one that wins first: the app's name for it, then any that its type names with `.env()`. */
export function variablesOf(
  key: string,
  { prefix, fields }: Pick<LoadContext, 'prefix' | 'fields'>,
): string[] {
  const named = fields[key]?.info.env;
  return [variableName(prefix, key), ...(named ? [named] : [])];
}

/** A full path, from one that is relative to the working folder or starts with `~/`. */
export function fullPath(path: string, { cwd, env }: LoadContext): string {
  return resolve(cwd, expandHome(path, { home: env.HOME || env.USERPROFILE || undefined }));
}

/** A path as messages give it: relative when it is inside the working folder. */
export function shownPath(path: string, { cwd }: LoadContext): string {
  const inside = relative(cwd, path);
  return inside === '' || inside.startsWith('..') || isAbsolute(inside) ? path : inside;
}
