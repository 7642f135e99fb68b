import { graphemeWidth, splitGraphemes, standaloneWidth, standsAlone } from './unicode.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour sequences
const styleSequence = /\x1b\[[\d;:]*m/y;
const notPlain = /[^ -~]/;
export const tabStop = 8;
/** Intl.Segmenter slows with the length of its input, so it is given this much at a time. */
const segmentLength = 128;

function isAlone(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (
    code < 0x20 ||
    (standsAlone(code) && (index + 1 === text.length || standsAlone(text.charCodeAt(index + 1))))
  );
}

/** Where the colour sequence at `index` ends. An ESC that starts none is passed over alone. */
function afterEscape(text: string, index: number): number {
  styleSequence.lastIndex = index;
  return styleSequence.test(text) ? styleSequence.lastIndex : index + 1;
}

/** Visits each grapheme of one painted line, passing over its colour sequences, until `visit` gives `false`. */
export function eachGrapheme(
  line: string,
  visit: (start: number, end: number, cells: number) => unknown,
): void {
  let index = 0;
  let column = 0;
  let known: Map<string, number> | undefined;
  const step = (length: number, cells: number): boolean => {
    index += length;
    column += cells;
    return visit(index - length, index, cells) !== false;
  };
  while (index < line.length) {
    const code = line.charCodeAt(index);
    if (code === 0x1b) {
      index = afterEscape(line, index);
    } else if (isAlone(line, index)) {
      if (!step(1, code === 9 ? tabStop - (column % tabStop) : standaloneWidth(code))) return;
    } else {
      let end = index + 1;
      while (end < line.length && end - index < segmentLength && !isAlone(line, end)) end++;
      const cut = end - index === segmentLength;
      if (!cut && line.charCodeAt(end) >= 0x20) end++;
      else if ((line.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      const graphemes = splitGraphemes(line.slice(index, end));
      // The last may go on past the end, so it is read again.
      if (graphemes.length > 1) graphemes.pop();
      known ??= new Map();
      for (const grapheme of graphemes) {
        if (!known.has(grapheme)) known.set(grapheme, graphemeWidth(grapheme));
        if (!step(grapheme.length, known.get(grapheme) ?? 0)) return;
      }
    }
  }
}

/** The cells of one line with no tab and no characters that join, as most are; `undefined` for any other text. */
export function simpleWidth(text: string): number | undefined {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x20 && code < 0x7f) width++;
    else if (code === 0x1b) index = afterEscape(text, index) - 1;
    else if (code >= 0x20 && standsAlone(code)) width += standaloneWidth(code);
    else return undefined;
  }
  return width;
}

/** How many terminal cells painted text takes: its widest line. A tab goes to the next multiple of eight. */
export function cellWidth(text: string): number {
  const simple = notPlain.test(text) ? simpleWidth(text) : text.length;
  if (simple !== undefined) return simple;
  let widest = 0;
  for (const line of text.split('\n')) {
    let width = 0;
    eachGrapheme(line, (_start, _end, cells) => {
      width += cells;
    });
    widest = Math.max(widest, width);
  }
  return widest;
}

/** Turns the tabs of one painted line into spaces, so that it can be moved sideways. */
export function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  let expanded = '';
  let from = 0;
  eachGrapheme(line, (start, end, cells) => {
    if (line[start] !== '\t') return;
    expanded += line.slice(from, start) + ' '.repeat(cells);
    from = end;
  });
  return expanded + line.slice(from);
}

/** Fills one painted line with spaces up to `width`. */
export function pad(line: string, width: number, align: 'left' | 'right' | 'center' = 'left'): string {
  const spare = Math.max(0, width - cellWidth(line));
  const before = align === 'left' ? 0 : align === 'right' ? spare : spare >> 1;
  return ' '.repeat(before) + line + ' '.repeat(spare - before);
}
