import { joinRows, layoutOf } from '../blocks/draw.js';
import type { Layout } from '../blocks/layout.js';
import { drawNodes } from '../blocks/markdown.js';
import { wrap } from '../cells/wrap.js';
import { createMarkdownReader } from '../markdown/reader.js';
import type { MarkdownNode } from '../markdown/tree.js';
import type { StreamFormatOptions, StreamFormatter } from './formatter.js';

/** The live rows are drawn from this many of the last characters, or from more if those make too few rows. */
const shortestTail = 2048;
const mostCharactersPerRow = 512;

/** Markdown. A block is final when it is finished, and the final lines are those of the `markdown` block. */
export function createMarkdownFormatter(options: StreamFormatOptions): StreamFormatter {
  const reader = createMarkdownReader();
  let hasPrinted = false;
  /** The last answer of `unfinished`, since a view asks on every key too. */
  let live: { count: number; width: number; rows: string[] } | undefined;

  const currentLayout = (): Layout => layoutOf({ ...options, width: options.width() }, {});

  function draw(nodes: readonly MarkdownNode[], layout: Layout): string[] {
    const rows = drawNodes(nodes, layout);
    return hasPrinted && rows.length > 0 ? ['', ...rows] : rows;
  }

  function print(nodes: readonly MarkdownNode[]): string {
    live = undefined;
    if (nodes.length === 0) return '';
    const layout = currentLayout();
    const rows = draw(nodes, layout);
    if (rows.length === 0) return '';
    hasPrinted = true;
    return `${joinRows(rows, layout)}\n`;
  }

  function lastRows(count: number, layout: Layout): string[] {
    for (let length = shortestTail; ; length *= 2) {
      const rows = draw(reader.unfinished(length), layout).flatMap((row) =>
        wrap(row, layout.width, { words: false }),
      );
      // A few more than are wanted, since the first rows of a tail are out of place.
      const isEnough = rows.length > count + 4 || length >= count * mostCharactersPerRow;
      if (isEnough || length >= reader.unfinishedLength) return rows.slice(-count);
    }
  }

  return {
    write: (text) => print(reader.write(text)),
    unfinished(count) {
      if (count < 1) return [];
      const layout = currentLayout();
      if (live?.count !== count || live.width !== layout.width) {
        live = { count, width: layout.width, rows: lastRows(count, layout) };
      }
      return [...live.rows];
    },
    end() {
      const rest = print(reader.end());
      hasPrinted = false;
      return rest;
    },
  };
}
