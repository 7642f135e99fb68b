import { createMarkdownReader, type MarkdownNode } from '@virgule/format/markdown';
import { memo, type ReactNode } from 'react';
import { Code } from './code.js';
import { drawInline } from './markdown-inline.js';
import { Table } from './table.js';
import { keepSpaces, numbered, Text } from './text.js';
import { type GrowingText, useGrowingText } from './use-growing-text.js';

/** The first level belongs to the page. */
const headings = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;

const drawNodes = (nodes: readonly MarkdownNode[]): ReactNode =>
  numbered(nodes, (node) => <Node node={node} />);

function drawList({ start, items }: Extract<MarkdownNode, { type: 'list' }>): ReactNode {
  const drawn = numbered(items, ({ checked, nodes }) => (
    <li>
      {checked !== undefined && <input type="checkbox" checked={checked} disabled aria-label="Done" />}
      {drawNodes(nodes)}
    </li>
  ));
  return start === undefined ? <ul>{drawn}</ul> : <ol start={start}>{drawn}</ol>;
}

/** A finished node is drawn once, however long the stream goes on. */
const Node = memo(function Node({ node }: { readonly node: MarkdownNode }): ReactNode {
  switch (node.type) {
    case 'paragraph':
      return <p>{drawInline(node.children)}</p>;
    case 'heading': {
      const Tag = headings[node.depth - 1] ?? 'h6';
      return <Tag>{drawInline(node.children)}</Tag>;
    }
    case 'code':
      return <Code text={node.text} language={node.language} />;
    case 'quote':
      return <blockquote>{drawNodes(node.nodes)}</blockquote>;
    case 'list':
      return drawList(node);
    case 'table': {
      const cells = (row: typeof node.header): ReactNode[] =>
        row.map((cell) => cell.length > 0 && drawInline(cell));
      return <Table aligns={node.aligns} header={cells(node.header)} rows={node.rows.map(cells)} />;
    }
    case 'rule':
      return <hr />;
    case 'html':
      return (
        <p style={keepSpaces}>
          <Text of={node.text} />
        </p>
      );
  }
});

export default function Markdown(stream: GrowingText): ReactNode {
  return <div className="virgule-markdown">{drawNodes(useGrowingText(stream, createMarkdownReader))}</div>;
}
