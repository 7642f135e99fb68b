import type { CSSProperties } from 'react';

/** The first sixteen colours are these eight, twice. The page's tones stand in for them, since those suit its background. */
const palette = [
  'var(--virgule-muted, gray)',
  'var(--virgule-error, firebrick)',
  'var(--virgule-success, green)',
  'var(--virgule-warning, darkgoldenrod)',
  'var(--virgule-accent, royalblue)',
  'var(--virgule-accent, purple)',
  'var(--virgule-info, teal)',
  'currentcolor',
];

/** What each attribute that has no colour sets, or takes away. */
const fixedLooks: Readonly<Record<number, CSSProperties>> = {
  1: { fontWeight: 'bold' },
  2: { opacity: 0.75 },
  3: { fontStyle: 'italic' },
  4: { textDecoration: 'underline' },
  9: { textDecoration: 'line-through' },
  22: { fontWeight: undefined, opacity: undefined },
  23: { fontStyle: undefined },
  24: { textDecoration: undefined },
  29: { textDecoration: undefined },
};

/** One of xterm's 256 colours: the palette, a cube of 6 × 6 × 6, then 24 grays. */
function numberedColor(number: number): string | undefined {
  if (number < 16) return palette[number % 8];
  const level = (step: number): number => (step === 0 ? 0 : 55 + step * 40);
  const channel = (stride: number): number =>
    number < 232 ? level(Math.floor((number - 16) / stride) % 6) : 8 + (number - 232) * 10;
  return `rgb(${channel(36)} ${channel(6)} ${channel(1)})`;
}

/** The colour of a code that ends in `digit`. After an 8 comes `5;N` or `2;R;G;B`, and a 9 means none. */
function colorOf(digit: number, [mode, ...values]: readonly number[]): string | undefined {
  if (digit !== 8) return palette[digit];
  return mode === 2 ? `rgb(${values.slice(-3).join(' ')})` : numberedColor(values[0] ?? 0);
}

/** How a look changes with one attribute of a colour sequence, such as `1`, `31` or `38;5;200`. */
export function changeOfLook(attribute: string): CSSProperties | undefined {
  const [code = 0, ...parameters] = attribute.split(/[;:]/).map(Number);
  const tens = Math.floor(code / 10);
  const color = colorOf(code % 10, parameters);
  if (tens === 3 || tens === 9) return { color };
  // A tint leaves the text readable, whichever colour that has.
  if (tens === 4 || tens === 10)
    return { background: color && `color-mix(in srgb, ${color} 25%, transparent)` };
  return fixedLooks[code];
}
