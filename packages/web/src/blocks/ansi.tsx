import { createLightStreamFormatter, createTheme } from '@virgule/format/light';
import type { CSSProperties, ReactNode } from 'react';
import { changeOfLook } from './ansi-look.js';
import { numbered } from './text.js';
import { type GrowingText, useGrowingText } from './use-growing-text.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour sequences
const colorSequence = /\x1b\[([\d;:]*)m/;

/** Draws lines from the formatter. Their text is harmless, each sequence has one attribute, and no look outlasts a line. */
function Painted({ lines }: { readonly lines: string }): ReactNode {
  let look: CSSProperties = {};
  return numbered(lines.split(colorSequence), (part, index) => {
    const isAttribute = index % 2 === 1;
    if (isAttribute) look = { ...look, ...changeOfLook(part) };
    if (isAttribute || part === '') return null;
    return Object.values(look).some(Boolean) ? <span style={look}>{part}</span> : part;
  });
}

function createReader() {
  const formatter = createLightStreamFormatter({
    format: 'ansi',
    theme: createTheme(),
    width: () => Infinity,
  });
  // An element that stays the same object is not drawn again.
  const draw = (lines: string): ReactNode[] => (lines === '' ? [] : [<Painted key="lines" lines={lines} />]);
  return {
    write: (text: string) => draw(formatter.write(text)),
    unfinished: () => formatter.unfinished(1).flatMap(draw),
    end: () => draw(formatter.end()),
  };
}

/** Another program's output: each line's last drawing, in its colours. */
export default function Ansi(stream: GrowingText): ReactNode {
  return numbered(useGrowingText(stream, createReader), (part) => part);
}
