import { dashed } from '@virgule/schema';

/** A member answers to its key, dashed or as written, unless it is given a name. */
export function namesFor(
  key: string,
  { name, aliases = [] }: { readonly name?: string; readonly aliases?: readonly string[] },
): { name: string; aliases: readonly string[] } {
  if (name !== undefined) return { name, aliases };
  // Names already match in any case.
  const isSame = dashed(key) === key.toLowerCase();
  return { name: dashed(key), aliases: isSame || aliases.includes(key) ? aliases : [...aliases, key] };
}

/** What an error calls a value. */
export function titleOf(value: unknown): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'function' ? 'A function' : String(value);
  const name = value.constructor?.name;
  return name && name !== 'Object' ? `The class ${name}` : 'The object';
}
