import { configError } from '../core/config-error.js';
import type { KeyPath } from '../core/load-context.js';

/** A configuration file, as the reader of its format sees it. */
export interface ConfigFile {
  /** What messages call it. */
  readonly name: string;
  readonly text: string;
  /** Whether all of it is for this app, rather than one section. */
  readonly isOwn: boolean;
  /** Says what was passed over on a line. */
  warn(line: number, message: string): void;
}

/** A key in a file, with its value. */
export interface Entry {
  readonly key: string;
  readonly value: unknown;
  /** Set for TOML, JSON and YAML, where values have types of their own. */
  readonly isData?: boolean;
  /** Set for a key that is meant to be replaced by a later one, as in INI's `[DEFAULT]`. */
  readonly isFallback?: boolean;
  /** The line of the key, or of a key inside its value. */
  line(inside?: KeyPath): number;
}

/** The error for a line that cannot be read. It never quotes the line, which may hold a secret. */
export function unreadable(name: string, line: number, fault: string): Error {
  return configError('syntax', `${name}:${line}: ${fault}.`, 'Correct it there and try again.');
}

/** The warning for a key that is set for a second time. */
export function replaces(key: string, earlierLine: number): string {
  return `${JSON.stringify(key)} replaces the value on line ${earlierLine}.`;
}
