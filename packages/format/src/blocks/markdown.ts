import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { cellWidth } from '../cells/width.js';
import { wrap, wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { drawCode } from './code.js';
import { drawGrid } from './grid.js';
import { type BlockOf, hang, type Layout, narrow, spaced } from './layout.js';
import { paintInline } from './markdown-inline.js';

function drawList({ items, ordered, start, loose }: Tokens.List, layout: Layout): string[] {
  const first = start === '' ? 1 : start;
  const digits = String(first + items.length - 1).length;
  const drawn = items.map((item, index) => {
    const bullet = ordered ? `${String(first + index).padStart(digits)}. ` : item.task ? '' : '• ';
    const marker = paint(bullet + (item.task ? (item.checked ? '[x] ' : '[ ] ') : ''), layout.theme, 'muted');
    const parts = drawTokens(item.tokens, narrow(layout, cellWidth(marker)));
    const rows = loose ? spaced(parts) : parts.flat();
    return hang(rows.length > 0 ? rows : [''], marker);
  });
  return loose ? spaced(drawn) : drawn.flat();
}

function drawToken(token: MarkedToken, layout: Layout): string[] {
  const { theme, width, softWrap } = layout;
  switch (token.type) {
    case 'space':
    case 'def':
    case 'checkbox':
      return [];
    case 'heading': {
      const rows = wrapProse(paintInline(token.tokens, theme, 'heading'), width, softWrap);
      if (token.depth > 2) return rows;
      const rule = (token.depth === 1 ? '═' : '─').repeat(Math.min(width, cellWidth(rows.join('\n'))));
      return [...rows, paint(rule, theme, 'border')];
    }
    case 'code': {
      const language = token.lang?.split(' ')[0];
      return hang(
        wrap(drawCode({ type: 'code', text: token.text, language }, narrow(layout, 2)).join('\n'), Infinity),
        '  ',
      );
    }
    case 'blockquote': {
      const bar = `${paint('│', theme, 'border')} `;
      return hang(spaced(drawTokens(token.tokens, narrow(layout, 2))), bar, bar);
    }
    case 'list':
      return drawList(token, layout);
    case 'table': {
      const paintRow = (row: Tokens.TableCell[], tone?: 'heading') =>
        row.map((cell) => paintInline(cell.tokens, theme, tone));
      const aligns = token.align.map((align) => align ?? 'left');
      const cells = token.rows.map((row) => paintRow(row));
      return drawGrid({ titles: paintRow(token.header, 'heading'), aligns, cells }, layout);
    }
    case 'hr':
      return [paint('─'.repeat(Math.min(width, 40)), theme, 'border')];
    case 'html':
      return wrapProse(paint(token.text.trimEnd(), theme), width, softWrap);
    default:
      return wrapProse(paintInline([token], theme), width, softWrap);
  }
}

function drawTokens(tokens: readonly Token[], layout: Layout): string[][] {
  return tokens.map((token) => drawToken(token as MarkedToken, layout));
}

export function drawMarkdown({ text }: BlockOf<'markdown'>, layout: Layout): string[] {
  try {
    return spaced(drawTokens(Lexer.lex(text, { gfm: true }), layout));
  } catch (error) {
    // Nested deeper than the stack allows: the source is still worth reading.
    if (error instanceof RangeError) return layout.draw({ type: 'text', text }, layout);
    throw error;
  }
}
