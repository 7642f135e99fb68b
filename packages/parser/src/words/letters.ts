// A pattern with a Unicode class is slow to build, and a literal is built when its module loads. This one is built
// only when a text has more than ASCII in it.
const letterOrDigit = '^[\\p{L}\\p{N}\\p{M}]';

/** Whether the character at `at` is a letter, a digit or an accent. Either half of a surrogate pair stands for it. */
export function isLetterAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (!(code >= 128)) return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
  const start = code >= 0xdc00 && code <= 0xdfff ? at - 1 : at;
  return new RegExp(letterOrDigit, 'u').test(text.slice(start, start + 2));
}
