import { configError } from '../core/config-error.js';

/** A key in a file, with its value. */
export interface Entry {
  readonly key: string;
  readonly value: unknown;
  readonly isData?: boolean;
  /** Worked out on demand, as it may mean reading the text again. */
  line(): number;
}

/** The error for a line that cannot be read. It never quotes the line, which may hold a secret. */
export function unreadable(name: string, line: number, fault: string): Error {
  return configError('syntax', `${name}:${line}: ${fault}.`, 'Correct it there and try again.');
}

export function isTable(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
