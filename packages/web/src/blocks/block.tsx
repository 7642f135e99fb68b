import { alignColumns, blockForValue, stringifyJson } from '@virgule/format/data';
import type { Block, TreeNode } from '@virgule/store';
import type { ReactNode } from 'react';
import { Code } from './code.js';
import { ErrorView } from './error.js';
import { Diff, Markdown } from './late.js';
import { Progress } from './progress.js';
import { Table } from './table.js';
import { keepSpaces, numbered, Text } from './text.js';

type BlockOf<Type> = Extract<Block, { type: Type }>;

function drawTitle(title: string | undefined): ReactNode {
  if (!title) return null;
  return (
    <div className="virgule-title">
      <Text of={title} />
    </div>
  );
}

function drawPanel({ body, title, tone }: BlockOf<'panel'>): ReactNode {
  const block: Block = typeof body === 'object' && 'type' in body ? body : { type: 'text', text: body };
  return (
    <div className="virgule-panel" data-tone={tone}>
      {drawTitle(title)}
      <BlockView block={block} />
    </div>
  );
}

function drawTable(table: BlockOf<'table'>): ReactNode {
  const titles = table.columns?.map((column) => (typeof column === 'string' ? column : column.title));
  const cells = (row: (typeof table.rows)[number]): ReactNode[] =>
    row.map((cell) => cell !== '' && Text({ of: cell ?? '' }));
  return <Table aligns={alignColumns(table)} header={titles && cells(titles)} rows={table.rows.map(cells)} />;
}

function drawPairs({ title, entries }: BlockOf<'pairs'>): ReactNode {
  return (
    <>
      {drawTitle(title)}
      <dl className="virgule-pairs" style={keepSpaces}>
        {numbered(entries, ([key, value]) => (
          <>
            <dt>
              <Text of={key} />
            </dt>
            <dd>
              <Text of={value} />
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}

function drawTree(nodes: readonly TreeNode[] = []): ReactNode {
  if (nodes.length === 0) return null;
  return (
    <ul className="virgule-tree">
      {numbered(nodes, ({ label, children }) => (
        <li>
          <Text of={label} />
          {drawTree(children)}
        </li>
      ))}
    </ul>
  );
}

export function BlockView({ block }: { readonly block: Block }): ReactNode {
  switch (block.type) {
    case 'text':
      return (
        <div data-tone={block.tone} style={keepSpaces}>
          <Text of={block.text} />
        </div>
      );
    case 'panel':
      return drawPanel(block);
    case 'table':
      return drawTable(block);
    case 'pairs':
      return drawPairs(block);
    case 'tree':
      return drawTree(block.nodes);
    case 'markdown':
      return <Markdown text={block.text} isOpen={false} />;
    case 'code':
      return <Code {...block} />;
    case 'json':
      return <Code text={stringifyJson(block.value)} language="json" />;
    case 'diff':
      return <Diff block={block} />;
    case 'progress':
      return <Progress block={block} now={Date.now()} />;
    case 'error':
      return <ErrorView block={block} />;
    case 'value': {
      const isEmpty = Array.isArray(block.value) && block.value.length === 0;
      return (
        <BlockView
          block={isEmpty ? { type: 'text', text: '(none)', tone: 'muted' } : blockForValue(block.value)}
        />
      );
    }
    default:
      // A block from a later version of the store.
      return <BlockView block={{ type: 'json', value: block }} />;
  }
}
