import type { MarkdownInline } from '@virgule/format/markdown';
import type { ReactNode } from 'react';
import { numbered, Text } from './text.js';

const followedProtocols = ['http:', 'https:', 'mailto:'];
const tags = { strong: 'strong', emphasis: 'em', struck: 's' } as const;

/** The address as the browser reads it, if it may be followed. A relative one has no protocol, and may not. */
function followedAddress(href: string): string | undefined {
  try {
    const url = new URL(href);
    return followedProtocols.includes(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** An image is a link to it: loading it would tell its server that the text was shown. */
function drawPiece(piece: MarkdownInline, isInLink: boolean): ReactNode {
  switch (piece.type) {
    case 'text':
      return <Text of={piece.text} />;
    case 'code':
      return (
        <code>
          <Text of={piece.text} />
        </code>
      );
    case 'break':
      return <br />;
    case 'link':
    case 'image': {
      const href = isInLink ? undefined : followedAddress(piece.href);
      const label = piece.children.length > 0 ? drawInline(piece.children, true) : <Text of={piece.href} />;
      if (!href) return label;
      return (
        <a href={href} target="_blank" rel="noopener noreferrer">
          {label}
        </a>
      );
    }
    default: {
      const Tag = tags[piece.type];
      return <Tag>{drawInline(piece.children, isInLink)}</Tag>;
    }
  }
}

export function drawInline(pieces: readonly MarkdownInline[], isInLink = false): ReactNode {
  return numbered(pieces, (piece) => drawPiece(piece, isInLink));
}
