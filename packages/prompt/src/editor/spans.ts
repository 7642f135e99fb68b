import type { Field, Span } from '../snapshot.js';
import type { Draft, Range } from './draft.js';

/** A stretch of a draft with a look of its own. */
export interface Mark extends Range {
  readonly tone?: Span['tone'];
  readonly secret?: boolean | undefined;
}

/** How a draft looks. `marks` are in order and never overlap; `faults` are underlined on top of them. */
export interface Marking {
  readonly marks?: readonly Mark[];
  readonly faults?: readonly Range[];
  /** It shows above all else. */
  readonly selection?: Range | undefined;
}

/** A stretch of a draft as it is shown: with its tones, dots for a secret, and a label for each fold. */
export function spansOf(
  { text, folds }: Draft,
  range: Range,
  { marks = [], faults = [], selection }: Marking,
): Span[] {
  const edges = [...folds, ...faults, ...(selection ? [selection] : [])]
    .flatMap(({ start, end }) => [start, end])
    .sort((a, b) => a - b);
  const spans: Span[] = [];
  let markIndex = 0;
  for (let at = range.start; at < Math.min(range.end, text.length); ) {
    const selected = selection && selection.start <= at && at < selection.end ? 'selection' : undefined;
    const fold = folds.find(({ start, end }) => start <= at && at < end);
    if (fold) {
      const size = fold.lines > 1 ? `${fold.lines} lines` : `${fold.end - fold.start} characters`;
      spans.push({ text: `[pasted ${size}]`, tone: selected ?? 'info' });
      at = fold.end;
      continue;
    }
    while ((marks[markIndex]?.end ?? Infinity) <= at) markIndex++;
    const next = marks[markIndex];
    const mark = next && next.start <= at ? next : undefined;
    const end = Math.min(
      range.end,
      mark?.end ?? next?.start ?? Infinity,
      edges.find((edge) => edge > at) ?? Infinity,
    );
    const written = text.slice(at, end);
    const isFaulty = faults.some((fault) => fault.start <= at && at < fault.end);
    spans.push({
      text: mark?.secret ? '•'.repeat([...written].length) : written,
      tone: selected ?? (isFaulty ? 'invalid' : mark?.tone),
    });
    at = end;
  }
  return spans;
}

/** A draft as a field shows it. */
export function showDraft(
  draft: Draft,
  marking: Marking = {},
): Pick<Field, 'text' | 'cursor' | 'before' | 'after' | 'hasSecret'> {
  const { text, cursor } = draft;
  return {
    text,
    cursor,
    hasSecret: marking.marks?.some((mark) => mark.secret) ?? false,
    before: spansOf(draft, { start: 0, end: cursor }, marking),
    after: spansOf(draft, { start: cursor, end: text.length }, marking),
  };
}
