import { truncate } from '../cells/truncate.js';
import { cellWidth, pad } from '../cells/width.js';
import { wrap } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { type BlockOf, fitted, type Layout, narrow, widestOf, widestPadding } from './layout.js';

const narrowestBox = 8;

function drawBox({ body, title = '', tone }: BlockOf<'panel'>, layout: Layout): string[] {
  const { theme, width } = layout;
  const block = typeof body === 'object' && 'type' in body ? body : ({ type: 'text', text: body } as const);
  const fullTitle = paint(title, theme, tone ?? 'heading');
  if (width < narrowestBox) return [...(title ? wrap(fullTitle, width) : []), ...layout.draw(block, layout)];

  const room = narrow(layout, 4);
  const rows = wrap(layout.draw(block, room).join('\n'), room.width, { words: false });
  const heading = title && ` ${truncate(fullTitle, room.width - 2)} `;
  const inner = Math.max(
    cellWidth(heading),
    Math.min(widestOf(rows), width === Infinity ? widestPadding : width),
  );
  const border = (text: string): string => paint(text, theme, tone ?? 'border');
  const side = border('│');
  return [
    border('╭─') + heading + border(`${'─'.repeat(inner - cellWidth(heading))}─╮`),
    ...rows.map((row) => `${side} ${pad(row, inner)} ${side}`),
    border(`╰─${'─'.repeat(inner)}─╯`),
  ];
}

export function drawPanel(block: BlockOf<'panel'>, layout: Layout): string[] {
  return fitted(layout, (room) => drawBox(block, room));
}
