/** The first thing wrong with a JSON text. */
export interface Fault {
  readonly offset: number;
  readonly reason: string;
}

/** Hears of each value. `offset` is where its key starts, or the value itself if it has no key. */
type Visit = (path: readonly (string | number)[], offset: number) => void;

/**
 * Walks JSON for the places that `JSON.parse` does not give. It keeps its own stack, so any depth is safe.
 */
export function scanJson(text: string, visit?: Visit): Fault | undefined {
  const path: (string | number)[] = [];
  let at = 0;

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const peek = (): string => {
    take(/[ \t\r\n]*/y);
    return text.charAt(at);
  };
  const expected = (what: string): Fault => {
    const found = peek();
    if (found === '') return { offset: at, reason: `the text ends where ${what} should be` };
    if (found === '/' || found === '#') return { offset: at, reason: 'JSON cannot hold comments' };
    if (/['‘’“”]/.test(found)) return { offset: at, reason: 'JSON needs straight double quotes' };
    return { offset: at, reason: `expected ${what}` };
  };
  const string = (): Fault | undefined => {
    const start = at++;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string.
    while (take(/[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    if (take(/"/y)) return undefined;
    if (take(/\\?$|[\r\n]/y)) return { offset: start, reason: 'this string is not closed' };
    const isEscape = text[at] === '\\';
    return {
      offset: at,
      reason: isEscape ? 'a backslash must be doubled' : 'a tab or control character must be escaped',
    };
  };

  for (;;) {
    peek();
    const start = at;
    if (typeof path.at(-1) === 'string') {
      const fault = peek() === '"' ? string() : expected('a key in double quotes');
      if (fault) return fault;
      path[path.length - 1] = JSON.parse(text.slice(start, at));
      if (peek() !== ':') return expected('a colon');
      at++;
    }
    visit?.(path, start);
    const first = peek();
    if (first === '{' || first === '[') {
      at++;
      path.push(first === '{' ? '' : 0);
      if (peek() !== (first === '{' ? '}' : ']')) continue;
    } else if (first === '"') {
      const fault = string();
      if (fault) return fault;
    } else if (!take(/true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y)) {
      return expected('a value');
    }
    for (;;) {
      const key = path.at(-1);
      if (key === undefined) return peek() === '' ? undefined : expected('the end of the text');
      const closer = typeof key === 'string' ? '}' : ']';
      if (peek() === ',') {
        const comma = at++;
        if (peek() === closer) return { offset: comma, reason: `no comma may come before "${closer}"` };
        if (typeof key === 'number') path[path.length - 1] = key + 1;
        break;
      }
      if (peek() !== closer) return expected(`a comma or "${closer}"`);
      at++;
      path.pop();
    }
  }
}
