/** C0 but for tab and LF, DEL and C1, the Unicode line breaks, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the job
export const controls = /\r\n|[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function reveal(control: string): string {
  if (control === '\r\n') return '\n';
  const code = control.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? '\u2421' : `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/**
 * Makes text harmless to a terminal. Tabs and line feeds stay and CRLF becomes LF; any other control character
 * is shown, as its picture (ESC as U+241B) or its number (`<U+202E>`).
 */
export function sanitize(text: string): string {
  // Looking is much cheaper to set up than replacing, and most text has nothing to replace.
  return text.search(controls) < 0 ? text : text.replace(controls, reveal);
}

/** Sanitizes text that arrives in pieces. */
export interface Sanitizer {
  /** Gives the text that is ready to show. */
  write(piece: string): string;
  /** Gives whatever was held back. */
  end(): string;
}

/** A sanitizer whose results, joined, are `sanitize` of the whole text, wherever the pieces were cut. */
export function createSanitizer(): Sanitizer {
  let held = '';
  return {
    write(piece) {
      const text = held + piece;
      const last = text.charCodeAt(text.length - 1);
      const ready = last === 0x0d || (last >= 0xd800 && last <= 0xdbff) ? text.length - 1 : text.length;
      held = text.slice(ready);
      return sanitize(text.slice(0, ready));
    },
    end() {
      const rest = held;
      held = '';
      return sanitize(rest);
    },
  };
}
