import type { ErrorBlock } from '@virgule/store';
import { wrapProse } from '../cells/wrap.js';
import { paint } from '../text/paint.js';
import { drawExcerpt } from './excerpt.js';
import type { Layout } from './layout.js';

export function drawError({ error, line, origin }: ErrorBlock, layout: Layout): string[] {
  const { theme, width, softWrap } = layout;
  const { message, hint, span, details } = error;
  const isSentence = /[.?!]$/.test(message) && !message.includes('\n');
  const text = paint(
    [
      { text: origin ? `${origin}: ` : '', tone: 'strong' },
      { text: message, tone: 'error' },
      hint ? (isSentence ? ' ' : '\n') + hint : '',
      { text: details?.usage ? `\nUsage: ${details.usage}` : '', tone: 'muted' },
    ],
    theme,
  );
  return [
    ...(line !== undefined && span ? drawExcerpt(line, span, layout) : []),
    ...wrapProse(text, width, softWrap),
  ];
}
