/** A name without what spellings differ in: case, and `-`, `_` or space. */
export function fold(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .split(/[^\w\u0080-\uffff]|_/)
    .filter(Boolean);
}

export function flagName(field: string): string {
  return `--${wordsOf(field).join('-').toLowerCase()}`;
}

export function variableName(prefix: string, field: string): string {
  return [...wordsOf(prefix), ...wordsOf(field)].join('_').toUpperCase();
}
