/** An `@` and the path after it. */
export interface Mention {
  /** Just after the `@`. */
  readonly start: number;
  /** It takes in any punctuation at the end, since a path that is being typed may go on after a dot. */
  readonly end: number;
  readonly isQuoted: boolean;
}

/** An `@` that follows a letter belongs to an address or a version. */
const opening = /(?<=^|[\s([{<"'`“‘])@/g;
const quotedPath = /"(?:\\["\\]|[^"\n])*"?/y;
const endsPath = /[\s"'`<>“”‘’]/;
/** What a backslash makes part of a path. Before anything else it is itself, as in `src\main.ts`. */
const special = /[\s"'`<>“”‘’()[\]{}\\]/;
const escaped = new RegExp(`\\\\(${special.source})`, 'g');
const punctuation = '.,;:!?';

/** A path may hold brackets, as `app/(shop)/[id].ts` does, but ends at one that closes something before it. */
function bareEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\' && special.test(text.charAt(at + 1))) at++;
    else if ('([{'.includes(character)) depth++;
    else if (endsPath.test(character) || (')]}'.includes(character) && --depth < 0)) return at;
  }
  return text.length;
}

export function* mentionsIn(text: string): Generator<Mention> {
  let end = 0;
  for (const { index } of text.matchAll(opening)) {
    if (index < end) continue;
    const start = index + 1;
    const quoted = new RegExp(quotedPath);
    quoted.lastIndex = start;
    // In `"@"`, the quote closes the text around the sign.
    const isQuoted = text[index - 1] !== '"' && quoted.test(text);
    end = isQuoted ? quoted.lastIndex : bareEnd(text, start);
    yield { start, end, isQuoted };
  }
}

/** Where a mention ends without the punctuation of the sentence around it. */
export function pathEnd(text: string, { start, end, isQuoted }: Mention): number {
  if (isQuoted || /(^|[/\\])\.\.?$/.test(text.slice(start, end))) return end;
  let at = end;
  while (at > start && punctuation.includes(text.charAt(at - 1))) at--;
  return at;
}

/** The path that a mention, or the start of one, stands for. */
export function readPath(written: string): string {
  if (!written.startsWith('"')) return written.replace(escaped, '$1');
  return written.slice(1).replace(/\\(["\\])|"/g, '$1');
}

/** The paths that a text mentions with `@`, in order and each once. They are as the user wrote them, and may not exist. */
export function mentionedPaths(text: string): string[] {
  const paths = Array.from(mentionsIn(text), (mention) =>
    readPath(text.slice(mention.start, pathEnd(text, mention))),
  );
  return [...new Set(paths)].filter((path) => path !== '');
}

/** A path as it has to follow an `@`; nothing if it cannot. A folder's quote is left open, for the rest of the path. */
export function writePath(path: string, isQuoted: boolean): string | undefined {
  if (path.includes('\n')) return undefined;
  if (isQuoted || punctuation.includes(path.slice(-1)))
    return `"${path.replace(/["\\]/g, '\\$&')}${path.endsWith('/') ? '' : '"'}`;
  const isPlain = !special.test(path) || mentionedPaths(`(@${path})`)[0] === path;
  return isPlain ? path : path.replace(new RegExp(special, 'g'), '\\$&');
}
