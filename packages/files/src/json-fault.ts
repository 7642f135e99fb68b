import { loadJsoncParser } from '#jsonc-parser';

/** The first thing wrong with a JSON text. */
export interface JsonFault {
  readonly offset: number;
  readonly reason: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string.
const escapeOrMistake = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|(?<mistake>[\\\x00-\x1f])/g;

/** jsonc-parser says which string is wrong. This finds the character. */
function faultInString(written: string, start: number): JsonFault {
  const found = [...written.matchAll(escapeOrMistake)].find(({ groups }) => groups?.mistake);
  return {
    offset: start + (found?.index ?? 0),
    reason:
      found?.[0] === '\\' ? 'a backslash must be doubled' : 'a tab or control character must be escaped',
  };
}

function reasonFor(found: string, expected: string): string {
  if (found === '') return `the text ends where ${expected} should be`;
  if (found === '/' || found === '#') return 'JSON cannot hold comments';
  if (/['‘’“”]/.test(found)) return 'JSON needs straight double quotes';
  return `expected ${expected}`;
}

/** Finds the mistake in a text that `JSON.parse` refused, whose own message may have no place and quotes the text. */
export function findJsonFault(text: string): JsonFault | undefined {
  const { visit, printParseErrorCode } = loadJsoncParser();
  const closers: string[] = [];
  let expected = 'a value';
  /** The offset of the last token, if it was a comma. */
  let comma: number | undefined;
  let fault: JsonFault | undefined;

  const expect = (next: string): void => {
    expected = next;
    comma = undefined;
  };
  const expectItem = (): void => expect(closers.at(-1) === '}' ? 'a key in double quotes' : 'a value');
  const endValue = (): void =>
    expect(closers.length > 0 ? `a comma or "${closers.at(-1)}"` : 'the end of the text');
  const open = (closer: string) => (): void => {
    closers.push(closer);
    expectItem();
  };
  const close = (offset: number): void => {
    // The end of the text is reported as the end of everything that is still open.
    if (offset >= text.length) return;
    closers.pop();
    endValue();
  };
  const faultOf = (code: string, offset: number, length: number): JsonFault => {
    const found = text.charAt(offset);
    if (code === 'UnexpectedEndOfString') return { offset, reason: 'this string is not closed' };
    if (code === 'UnexpectedEndOfNumber') return { offset, reason: 'this number is not complete' };
    if (found === '"' && code.startsWith('Invalid'))
      return faultInString(text.slice(offset, offset + length), offset);
    if (comma !== undefined && found === closers.at(-1))
      return { offset: comma, reason: `no comma may come before "${found}"` };
    return { offset, reason: reasonFor(found, expected) };
  };

  try {
    visit(
      text,
      {
        onObjectBegin: open('}'),
        onArrayBegin: open(']'),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: () => expect('a colon'),
        onLiteralValue: endValue,
        onSeparator(separator, offset) {
          if (separator === ':') return expect('a value');
          expectItem();
          comma = offset;
        },
        onError(code, offset, length) {
          fault ??= faultOf(printParseErrorCode(code), offset, length);
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    // The parser recurses, so thousands of open brackets overflow the stack.
    if (!(error instanceof RangeError)) throw error;
    fault ??= { offset: text.length, reason: 'there is a mistake by this point, nested too deep to find' };
  }
  return fault;
}
