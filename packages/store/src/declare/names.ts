/** A name's words. A slot is written `<key>`. */
export type Path = readonly string[];

export const isSlot = (word: string): boolean => word[0] === '<';

export const slotKeys = (path: Path): string[] => path.filter(isSlot).map((word) => word.slice(1, -1));

/** The words of a name that code refers to. An `@` before one is dropped. */
export const wordsOf = (name: string): string[] => name.match(/[^\s@]\S*/g) ?? [];

export const joinNames = (outer: string, inner: string): string =>
  outer === '' || inner === '' ? outer + inner : `${outer} ${inner}`;

const oneKeyword = /^\w[\w-]*$/;
const slotOrKeyword = /^(<[^<>]+>|[^-/<"';|&][^"]*)$/;

/** The words of a name that is being declared. Throws if they could not be typed. */
export function pathOf(name: unknown): Path {
  if (typeof name !== 'string' || name.trim() === '') throw new TypeError('It needs a name.');
  if (oneKeyword.test(name)) return [name];
  const path = wordsOf(name);
  const bad = path.find((word) => !slotOrKeyword.test(word));
  if (bad === undefined) return path;
  throw new TypeError(
    `"${bad}" cannot be a word of a name.${bad[0] === '/' ? ' Leave out the prefix.' : ''}`,
  );
}
