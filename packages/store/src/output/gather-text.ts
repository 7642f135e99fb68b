import type { TextStream } from '../api/ui.js';

/** Shows pieces as whole lines, for a Ui that has no streams. */
export function byLines(show: (text: string) => void): TextStream {
  let rest = '';
  return {
    write(text) {
      const end = text.lastIndexOf('\n');
      if (end >= 0) show((rest + text.slice(0, end)).replace(/\r$/, ''));
      rest = end < 0 ? rest + text : text.slice(end + 1);
    },
    end() {
      if (rest !== '') show(rest);
    },
  };
}

/** Shows all the pieces at once, when they have ended. */
export function asWhole(show: (text: string) => void): TextStream {
  let whole = '';
  return {
    write(text) {
      whole += text;
    },
    end() {
      if (whole !== '') show(whole);
    },
  };
}

/** Gives a stream text, or bytes as UTF-8. A character may be split between two writes. */
export function decodingInto(stream: TextStream): { write(data: string | Uint8Array): void; end(): void } {
  const decoder = new TextDecoder();
  return {
    write: (data) =>
      stream.write(
        typeof data === 'string' ? decoder.decode() + data : decoder.decode(data, { stream: true }),
      ),
    end() {
      const rest = decoder.decode();
      if (rest !== '') stream.write(rest);
      stream.end();
    },
  };
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour and erase sequences
const colorOrErase = /\x1b\[[\d;:]*[mK]/g;

/** A child's output as plain text: without its colours, and with only the last drawing of a redrawn line. */
export function withoutAnsi(text: string): string {
  const lastDrawing = (line: string): string => line.split('\r').findLast((part) => part !== '') ?? '';
  return text.replace(colorOrErase, '').split('\n').map(lastDrawing).join('\n');
}
