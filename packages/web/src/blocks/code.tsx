import { type Highlighter, highlightWith } from '@virgule/format/data';
import { createContext, type ReactNode, use } from 'react';
import { keepSpaces, numbered, Text } from './text.js';

/** The app's own highlighter, if it has one. */
export const HighlighterContext = /* @__PURE__ */ createContext<Highlighter | undefined>(undefined);

type Pieces = ReturnType<typeof highlightWith>;

function splitLines(pieces: Pieces): Pieces[] {
  const lines: Pieces[number][][] = [[]];
  for (const { text, tone } of pieces) {
    for (const part of text.split(/(?<=\n)/)) {
      lines.at(-1)?.push({ text: part, tone });
      if (part.endsWith('\n')) lines.push([]);
    }
  }
  return lines;
}

interface CodeProps {
  readonly text: string;
  readonly language?: string | undefined;
  readonly lineNumbers?: boolean | undefined;
}

/** The stylesheet draws the line numbers, so they are not copied with the code. */
export function Code({ text, language, lineNumbers }: CodeProps): ReactNode {
  const code = text.replace(/\r?\n$/, '');
  const pieces = language ? highlightWith(use(HighlighterContext), code, language) : [{ text: code }];
  const numberedLine = (line: Pieces): ReactNode => (
    <span className="virgule-code-line">
      <Text of={line} />
    </span>
  );
  return (
    <pre className="virgule-code" style={keepSpaces}>
      <code>{lineNumbers ? numbered(splitLines(pieces), numberedLine) : <Text of={pieces} />}</code>
    </pre>
  );
}
