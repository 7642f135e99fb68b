import { createRequire } from 'node:module';

const longest = 120;
const devices = /^(con|prn|aux|nul|com\d|lpt\d)$/;

function escapeUnit(unit: string): string {
  if (unit >= 'A' && unit <= 'Z') return `+${unit.toLowerCase()}`;
  const hex = unit.charCodeAt(0).toString(16);
  return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`;
}

/**
 * A file name of its own for any name, on any file system: short lower-case ASCII with no dot or separator.
 * Stored files are found by it, so it can never change.
 */
export function fileNameOf(name: string): string {
  if (typeof name !== 'string') throw new TypeError(`A name must be a string, not ${typeof name}.`);
  if (name === '' || devices.test(name)) return `${name}%`;
  const escaped = name.slice(0, longest + 1).replace(/[^a-z0-9_-]/g, escapeUnit);
  if (escaped.length <= longest) return escaped;
  // Loading crypto takes milliseconds, and few names are this long.
  const { createHash }: typeof import('node:crypto') = createRequire(process.execPath)('node:crypto');
  return `${escaped.slice(0, 60)}~${createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 32)}`;
}
