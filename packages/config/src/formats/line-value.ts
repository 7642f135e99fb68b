/** A value on a line. */
export interface LineValue {
  readonly value: string;
  /** The index of the line end after it. */
  readonly end: number;
  /** Set if the value is empty because its one word starts with `#`, which may not have been meant as a comment. */
  readonly commentWord?: string;
}

type ParsedValue = LineValue | { readonly fault: string };

const closers = new Map(Object.entries({ '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' }));
const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const windowsPath = /[a-z]:\\(?!\\)|\.\.?\\(?![\\"])|\\\\[\w.-]+\\(?!\\)/iy;

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The warning for a `commentWord`. It does not quote the word, which may be a secret. */
export function commentWarning(key: string): string {
  return `${JSON.stringify(key)} is empty, since # after a space starts a comment. If that is its value, put it in quotes.`;
}

/** `from` is just after the equals sign, so that a space there counts before a comment's mark. */
function readBare(text: string, from: number, comment: RegExp): LineValue {
  const end = lineEnd(text, from);
  // `KEY=#ff0000` has a value, and `KEY=# none` has not.
  const rest = text.slice(from, end).replace(/^[#;](?!\S)/, ' $&');
  const at = rest.search(comment);
  const value = (at < 0 ? rest : rest.slice(0, at)).trim();
  const commentWord = value === '' ? /^#\S+(?=$|\s+[#;])/.exec(rest.trim())?.[0] : undefined;
  return { value, end, commentWord };
}

/**
 * Reads the value of a `.env` or INI line, bare or quoted. `comment` finds a space and a comment's mark.
 * Only double quotes have escapes, and not round a Windows path.
 */
export function readValue(text: string, from: number, comment: RegExp): ParsedValue {
  let start = from;
  while (text[start] !== '\n' && text[start]?.trim() === '') start++;
  const closer = closers.get(text.charAt(start));
  if (!closer) return readBare(text, from, comment);

  windowsPath.lastIndex = start + 1;
  const hasEscapes = closer === '"' && !windowsPath.test(text);
  let close = start + 1;
  // A curly quote ends on its own line; nothing else would stop the search for one.
  const limit = closer === text[start] ? text.length : lineEnd(text, start);
  while (close < limit && text[close] !== closer) close += hasEscapes && text[close] === '\\' ? 2 : 1;
  if (close >= limit) return { fault: 'its quote is never closed' };

  const end = lineEnd(text, close);
  const after = text.slice(close + 1, end).trim();
  if (after.startsWith(',') && close < lineEnd(text, start)) return readBare(text, from, comment);
  if (after !== '' && ` ${after}`.search(comment) !== 0)
    return { fault: 'there is text after its closing quote' };
  const inner = text.slice(start + 1, close);
  return {
    value: hasEscapes ? inner.replace(/\\([nrt"\\$])/g, (_, char) => escapes[char] ?? char) : inner,
    end,
  };
}
