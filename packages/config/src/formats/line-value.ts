/** A value and the index of the line end after it, or what is wrong with it. */
type ParsedValue = { readonly value: string; readonly end: number } | { readonly fault: string };

const closers = new Map(Object.entries({ '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' }));
const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const windowsPath = /[a-z]:\\(?!\\)|\.\.?\\(?![\\"])|\\\\[\w.-]+\\(?!\\)/iy;

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function readBare(text: string, start: number, comment: RegExp): ParsedValue {
  const end = lineEnd(text, start);
  const rest = text.slice(start, end);
  // `#ff0000` is a value, and `# none` is not.
  const at = /^[#;](?!\S)/.test(rest) ? ` ${rest}`.search(comment) : rest.search(comment);
  return { value: (at < 0 ? rest : rest.slice(0, at)).trim(), end };
}

/**
 * Reads the value of a `.env` or INI line, bare or quoted. `comment` finds a space and a comment's mark.
 * Only double quotes have escapes, and not round a Windows path.
 */
export function readValue(text: string, from: number, comment: RegExp): ParsedValue {
  let start = from;
  while (text[start] !== '\n' && text[start]?.trim() === '') start++;
  const closer = closers.get(text.charAt(start));
  if (!closer) return readBare(text, start, comment);

  windowsPath.lastIndex = start + 1;
  const hasEscapes = closer === '"' && !windowsPath.test(text);
  let close = start + 1;
  // A curly quote ends on its own line; nothing else would stop the search for one.
  const limit = closer === text[start] ? text.length : lineEnd(text, start);
  while (close < limit && text[close] !== closer) close += hasEscapes && text[close] === '\\' ? 2 : 1;
  if (close >= limit) return { fault: 'its quote is never closed' };

  const end = lineEnd(text, close);
  const after = text.slice(close + 1, end).trim();
  if (after.startsWith(',') && close < lineEnd(text, start)) return readBare(text, start, comment);
  if (after !== '' && ` ${after}`.search(comment) !== 0)
    return { fault: 'there is text after its closing quote' };
  const inner = text.slice(start + 1, close);
  return {
    value: hasEscapes ? inner.replace(/\\([nrt"\\$])/g, (_, char) => escapes[char] ?? char) : inner,
    end,
  };
}
