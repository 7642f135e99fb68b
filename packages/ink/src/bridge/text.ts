// biome-ignore-all lint/suspicious/noControlCharactersInRegex: it finds escape sequences
import { cellWidth, removeColors, sanitize, type Theme } from '@virgule/format/light';
import stringWidth from 'string-width';

/**
 * Takes a cell in Ink's grid and none on a terminal. It is taken out again before a frame is written.
 * It is one of the few invisible characters that are not Default_Ignorable, which Ink 8 drops.
 */
const filler = '\ufffb';
const mayDisagree =
  /[\u0300-\u036f\u0483-\u200f\u2060-\u2064\ua800-\uabff\ufeff\uff9e\uff9f]|[\ud802-\ud807]/;
const styleSequence = /(\x1b\[[\d;:]*m)/;
const otherControl = /[\0-\x09\x0b-\x1a\x1c-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]|\x1b(?!\[[\d;:]*m)/;
const hyperlink = /\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;

function fillGrapheme(grapheme: string): string {
  const cells = cellWidth(grapheme);
  return cells === 0 ? '' : grapheme + filler.repeat(Math.max(0, cells - Math.max(1, stringWidth(grapheme))));
}

/**
 * Readies one painted row for a `<Text>`. Ink gives some Thai and Indic syllables fewer cells than a terminal does,
 * which would push a border out of line, so the cells that are missing are filled.
 */
export function toInk(row: string): string {
  if (!mayDisagree.test(row)) return row;
  const segmenter = new Intl.Segmenter();
  const fill = (text: string): string =>
    Array.from(segmenter.segment(text), ({ segment }) => fillGrapheme(segment)).join('');
  return row
    .split(styleSequence)
    .map((part, index) => (index % 2 === 1 ? part : fill(part)))
    .join('');
}

/** Undoes `toInk`. */
export const withoutFiller = (text: string): string => text.replaceAll(filler, '');

/** Readies Ink's frame for the terminal. Ink's colours know nothing of NO_COLOR, so with no theme they are taken out too. */
export function fromInk(frame: string, theme: Theme | undefined): string {
  const text = withoutFiller(frame);
  return theme ? text : removeColors(text);
}

/** Makes what an author's component drew harmless, but for its styles. */
export function keepOnlyStyles(frame: string): string {
  if (!otherControl.test(frame)) return frame;
  return frame
    .replace(hyperlink, '')
    .split(styleSequence)
    .map((part, index) => (index % 2 === 1 ? part : sanitize(part).replaceAll('\t', ' ')))
    .join('');
}
