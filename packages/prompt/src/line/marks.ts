import type { Inspection, LineWord } from '@virgule/store';
import type { Mark } from '../editor/spans.js';
import type { Span } from '../snapshot.js';
import type { PromptView } from '../view.js';

export type Highlight = PromptView['highlight'];

const roleTones: Partial<Record<LineWord['role'], Span['tone']>> = {
  command: 'command',
  flag: 'flag',
  value: 'value',
  operator: 'keyword',
};
/** Text is highlighted afresh on every key, so text of more characters than this is left plain. */
const longestHighlighted = 20_000;

function marksOfSpans(text: string, spans: readonly Span[]): Mark[] {
  // A highlighter that adds or drops anything would have its colours land on the wrong letters.
  if (spans.map((span) => span.text).join('') !== text) return [];
  let end = 0;
  return spans.flatMap(({ text: { length }, tone }) => {
    end += length;
    return tone && length > 0 ? [{ start: end - length, end, tone }] : [];
  });
}

/** How a line is coloured: a command by its words' roles, and text by its language. */
export function marksOf(
  text: string,
  { words, language }: Pick<Inspection, 'words' | 'language'>,
  highlight: Highlight,
): Mark[] {
  const spans = language && text.length <= longestHighlighted ? highlight?.(text, language) : undefined;
  if (spans) return marksOfSpans(text, spans);
  return words.map(({ start, end, role, secret }) => ({ start, end, secret, tone: roleTones[role] }));
}
