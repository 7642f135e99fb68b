import { diffHunks, type Hunk } from '@virgule/format/diff';
import type { Block } from '@virgule/store';
import type { ReactNode } from 'react';
import { keepSpaces, numbered, Text } from './text.js';

const tags = { '+': 'ins', '-': 'del', ' ': 'span', '\\': 'small' } as const;

function drawLine({ mark, text }: Hunk['lines'][number]): ReactNode {
  const Tag = tags[mark];
  return (
    <Tag>
      <Text of={`${mark} ${text}`} />
      {'\n'}
    </Tag>
  );
}

export default function Diff({ block }: { readonly block: Extract<Block, { type: 'diff' }> }): ReactNode {
  const hunks = diffHunks(block.before, block.after);
  return (
    <figure className="virgule-diff">
      {block.title && (
        <figcaption>
          <Text of={block.title} />
        </figcaption>
      )}
      <pre style={keepSpaces}>
        {hunks.length === 0 && <small>No changes.</small>}
        {numbered(hunks, ({ header, lines }) => (
          <>
            <small>{`${header}\n`}</small>
            {numbered(lines, drawLine)}
          </>
        ))}
      </pre>
    </figure>
  );
}
