import { sanitize } from '@virgule/format/text';
import { Fragment, type ReactNode } from 'react';

type Piece = string | { readonly text: string; readonly tone?: string | undefined };

/** Keeps spaces and line breaks, with or without the stylesheet. */
export const keepSpaces = { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const;

/** Text, or pieces with tones. Control characters, and the marks that reorder text, are shown rather than obeyed. */
export function Text({ of }: { readonly of: string | number | boolean | readonly Piece[] }): ReactNode {
  if (typeof of !== 'object') return sanitize(String(of));
  return numbered(of, (piece) =>
    typeof piece === 'string' ? sanitize(piece) : <span data-tone={piece.tone}>{sanitize(piece.text)}</span>,
  );
}

/** Draws a list whose items never change places, so that their places can be their keys. */
export function numbered<Item>(
  items: readonly Item[],
  draw: (item: Item, index: number) => ReactNode,
): ReactNode {
  return items.map((item, index) => <Fragment key={index}>{draw(item, index)}</Fragment>);
}
