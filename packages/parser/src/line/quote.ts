import type { Dialect } from '../words/word.js';
import { readLine } from './line.js';

/** In double quotes, with its own quotes and backslashes escaped. */
export const escaped = (value: string): string => `"${value.replace(/["\\]/g, '\\$&')}"`;

/** Whether `spelling` is read as `value` with every option on, and leaves the next word alone. */
function reads(spelling: string, value: string, dialect: Dialect | undefined): boolean {
  const word = readLine(`${spelling} ”’ ” x`, { dialect, chaining: true, expressions: true }).wordAt(0);
  return word?.value === value && word.end === spelling.length && !word.problem && !word.isOperator;
}

/**
 * Writes a value as one word, as plainly as it can be. With `always` it is quoted even where it need not be,
 * so that it cannot be taken for a flag or a name.
 */
export function quote(
  value: string,
  options: { readonly dialect?: Dialect; readonly always?: boolean } = {},
): string {
  if (!options.always && /^[\w@%+=:,./-]+$/.test(value)) return value;
  if (options.dialect === 'posix') return `'${value.replaceAll("'", "'\\''")}'`;
  const spellings = [...(options.always ? [] : [value]), `"${value}"`, `'${value}'`, escaped(value)];
  // Empty quotes keep a word from starting like a Windows path, in which nothing can be escaped.
  return spellings.find((spelling) => reads(spelling, value, options.dialect)) ?? `""${escaped(value)}`;
}
