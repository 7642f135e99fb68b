import { cellWidth, wrap } from '@virgule/format/light';
import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import { toInk, withoutFiller } from '../bridge/text.js';
import { type RowKind, useLiveFrame } from '../context.js';

/**
 * Before version 8, Ink keeps every text that it has measured, for ever. So once it has been given this many different
 * rows of a kind, it gets new ones in pieces, which are slower to draw. A draft of one row is new with
 * each key and makes few pieces, so it gains least by staying whole.
 */
const mostWholeRows: Readonly<Record<RowKind, number>> = { line: 100, menu: 10_000, other: 10_000 };
/** ASCII has 9,025 pieces of two cells. Of three it has 857,375, which no session would see the end of. */
const pieceWidth = 2;

function whole(text: string, key: number): ReactNode {
  return (
    <Text key={key} wrap="truncate">
      {text}
    </Text>
  );
}

function piece(text: string, key: number): ReactNode {
  const filled = toInk(text);
  if (filled === text) return whole(text, key);
  // Ink does not count the filler when it measures, and would draw the next piece over it.
  return (
    <Box key={key} width={cellWidth(text)}>
      {whole(filled, key)}
    </Box>
  );
}

function inPieces(row: string, key: number): ReactNode {
  return (
    <Box key={key} height={1} aria-label={row}>
      {wrap(withoutFiller(row), pieceWidth, { words: false }).map(piece)}
    </Box>
  );
}

interface RowsProps {
  readonly rows: readonly string[];
  readonly kind?: RowKind;
}

/** One `<Text>` for each row. */
export function Rows({ rows, kind = 'other' }: RowsProps): ReactNode {
  const known = useLiveFrame('<Rows>').stage.wholeRows[kind];
  return rows.map((row, index) => {
    if (known.size < mostWholeRows[kind]) known.add(row);
    return known.has(row) || row.length <= pieceWidth ? whole(row, index) : inPieces(row, index);
  });
}
