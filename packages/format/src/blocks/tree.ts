import type { TreeNode } from '@virgule/store';
import { wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import type { BlockOf, Layout } from './layout.js';

export function drawTree({ nodes }: BlockOf<'tree'>, { width, theme, softWrap }: Layout): string[] {
  const lines: string[] = [];
  const above = new Set<TreeNode>();
  const add = (node: TreeNode, first: string, rest: string): void => {
    const cycle = above.has(node);
    const label = paint(node.label, theme) + (cycle ? paint(' (cycle)', theme, 'muted') : '');
    wrapProse(label, Math.max(width - rest.length, Math.min(width, 8)), softWrap).forEach((row, index) => {
      lines.push(paint(index === 0 ? first : rest, theme, 'border') + row);
    });
    if (cycle) return;
    above.add(node);
    node.children?.forEach((child, index, { length }) => {
      const last = index === length - 1;
      add(child, rest + (last ? '└─ ' : '├─ '), rest + (last ? '   ' : '│  '));
    });
    above.delete(node);
  };
  for (const node of nodes) add(node, '', '');
  return lines;
}
