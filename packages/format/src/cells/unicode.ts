import { eastAsianWidth, eastAsianWidthType } from 'get-east-asian-width';

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A pattern of Unicode properties takes time to set up, even as a literal that never runs, so it is made on first use. */
const pattern = (source: string): (() => RegExp) => once(() => new RegExp(source, 'u'));

const segmenter = once(() => new Intl.Segmenter());
const neverJoins = pattern(String.raw`[\p{P}\p{S}\p{LC}]`);
const mark = pattern(String.raw`\p{M}`);
const hangul = pattern(String.raw`\p{Script=Hangul}`);
const invisible = pattern(String.raw`[\p{Mn}\p{Me}\p{Zl}\p{Zp}]|(?=\p{Cf})\p{Default_Ignorable_Code_Point}`);
/** A keycap, a flag, or a picture with an emoji selector, a skin tone or another picture joined to it. */
const emojiSequence = pattern(
  String.raw`^(?:[\d#*]\uFE0F?\u20E3|\p{RI}{2}|(?=\p{Emoji})\p{ExtPict}(?:\uFE0F|\p{EMod}|\u200D\p{ExtPict}))`,
);

/** Nothing below this code point combines with its neighbour. */
const firstCombining = 0x300;

/** The answers of `aloneWidth` so far, by UTF-16 unit, or -1. */
const aloneWidths = once(() => new Int8Array(0x10000).fill(-1));

/** The cells of a UTF-16 unit that is a whole grapheme, or 0 for one that may join a neighbour. */
function aloneWidth(code: number): number {
  const known = aloneWidths();
  if (known[code] === -1) {
    const character = String.fromCharCode(code);
    const cells = eastAsianWidth(code);
    known[code] = neverJoins().test(character) || (cells === 2 && !mark().test(character)) ? cells : 0;
  }
  return known[code] ?? 0;
}

/** Whether a UTF-16 unit is a whole grapheme, given a neighbour of the same sort. It spares most text the segmenter. */
export function standsAlone(code: number): boolean {
  return code < firstCombining || aloneWidth(code) > 0;
}

/** The cells of a character that stands alone. A control character takes none. */
export function standaloneWidth(code: number): number {
  if (code >= firstCombining) return aloneWidth(code);
  return Number(code >= 0xa0 || (code >= 0x20 && code < 0x7f));
}

function codePointWidth(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < firstCombining) return standaloneWidth(code);
  if (invisible().test(character)) return 0;
  // The vowel and the last consonant of a Korean syllable are drawn in the cells of its first.
  if (hangul().test(character) && eastAsianWidthType(code) === 'neutral') return 0;
  return eastAsianWidth(code);
}

/** An emoji takes two cells. Any other grapheme takes the sum of its code points' cells, as terminals draw it. */
export function graphemeWidth(grapheme: string): number {
  if (emojiSequence().test(grapheme)) return 2;
  let cells = 0;
  for (const character of grapheme) cells += codePointWidth(character);
  return cells;
}

export function splitGraphemes(text: string): string[] {
  return Array.from(segmenter().segment(text), ({ segment }) => segment);
}
