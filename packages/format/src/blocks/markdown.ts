import { cellWidth, expandTabs } from '../cells/width.js';
import { wrapProse } from '../cells/wrap.js';
import { readMarkdown } from '../markdown/reader.js';
import type { MarkdownNode } from '../markdown/tree.js';
import { paint } from '../text/paint.js';
import { drawCode } from './code.js';
import { drawGrid } from './grid.js';
import { type BlockOf, concat, hang, type Layout, narrow, spaced } from './layout.js';
import { paintInline } from './markdown-inline.js';

function drawList(
  { items, start, loose }: Extract<MarkdownNode, { type: 'list' }>,
  layout: Layout,
): string[] {
  const stack = loose ? spaced : concat;
  const digits = String((start ?? 1) + items.length - 1).length;
  const drawn = items.map(({ checked, nodes }, index) => {
    const box = checked === undefined ? '' : checked ? '[x] ' : '[ ] ';
    const label = start === undefined ? box || '• ' : `${String(start + index).padStart(digits)}. ${box}`;
    const parts = nodes.map((node) => drawNode(node, narrow(layout, cellWidth(label))));
    const rows = stack(parts);
    return hang(rows.length > 0 ? rows : [''], paint(label, layout.theme, 'muted'));
  });
  return stack(drawn);
}

function drawNode(node: MarkdownNode, layout: Layout): string[] {
  const { theme, width, softWrap } = layout;
  switch (node.type) {
    case 'paragraph':
      return wrapProse(paintInline(node.children, theme), width, softWrap);
    case 'heading': {
      const rows = wrapProse(paintInline(node.children, theme, 'heading'), width, softWrap);
      if (node.depth > 2) return rows;
      const rule = (node.depth === 1 ? '═' : '─').repeat(Math.min(width, cellWidth(rows.join('\n'))));
      return [...rows, paint(rule, theme, 'border')];
    }
    case 'code':
      return hang(drawCode(node, narrow(layout, 2)).map(expandTabs), '  ');
    case 'quote': {
      const bar = `${paint('│', theme, 'border')} `;
      return hang(drawNodes(node.nodes, narrow(layout, 2)), bar, bar);
    }
    case 'list':
      return drawList(node, layout);
    case 'table': {
      const titles = node.header.map((cell) => paintInline(cell, theme, 'heading'));
      const cells = node.rows.map((row) => row.map((cell) => paintInline(cell, theme)));
      return drawGrid({ titles, aligns: node.aligns, cells }, layout);
    }
    case 'rule':
      return [paint('─'.repeat(Math.min(width, 40)), theme, 'border')];
    case 'html':
      return wrapProse(paint(node.text, theme), width, softWrap);
  }
}

/** Blocks of Markdown, with an empty row between them. A block that shows nothing takes no room. */
export function drawNodes(nodes: readonly MarkdownNode[], layout: Layout): string[] {
  return spaced(nodes.map((node) => drawNode(node, layout)).filter((rows) => rows.some(Boolean)));
}

export function drawMarkdown({ text }: BlockOf<'markdown'>, layout: Layout): string[] {
  return drawNodes(readMarkdown(text), layout);
}
