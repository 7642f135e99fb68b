import { wrap } from '@virgule/format/light';
import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import { hasFiller } from '../bridge/text.js';
import { useLiveFrame } from '../context.js';

/**
 * Before version 8, Ink keeps every text that it has measured, for ever. So once it has been given this many different
 * rows, it gets new ones in short pieces, of which there are only so many.
 */
const mostWholeRows = 10_000;
const pieceWidth = 3;

function inPieces(row: string, key: number): ReactNode {
  return (
    <Box key={key} height={1}>
      {wrap(row, pieceWidth, { words: false }).map((piece, index) => (
        <Text key={index} wrap="truncate">
          {piece}
        </Text>
      ))}
    </Box>
  );
}

/** One `<Text>` for each row. */
export function Rows({ rows }: { readonly rows: readonly string[] }): ReactNode {
  const { wholeRows } = useLiveFrame('<Rows>').stage;
  return rows.map((row, index) => {
    if (wholeRows.size < mostWholeRows) wholeRows.add(row);
    if (!wholeRows.has(row) && !hasFiller(row)) return inPieces(row, index);
    return (
      <Text key={index} wrap="truncate">
        {row}
      </Text>
    );
  });
}
