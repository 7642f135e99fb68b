import type { Intent } from '../keys/actions.js';
import type { Draft } from './draft.js';

/** What a text field holds. */
export type FieldText = Pick<Draft, 'text' | 'cursor'>;

/**
 * A change that a view's own text field has made. Its places are counted from the cursor, so it still makes sense
 * after the keys that came before it have completed a word or entered the line.
 */
export interface RelativeEdit {
  /** The stretch that is replaced. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Where the cursor ends up, counted from the start of `text`. */
  readonly offset: number;
}

/** The change from one text to another. It ends at the new cursor or after it, as typing does. */
export function editBetween(before: FieldText, after: FieldText): RelativeEdit {
  const [old, next] = [before.text, after.text];
  let suffix = 0;
  const longestSuffix = Math.min(old.length, next.length - after.cursor);
  while (suffix < longestSuffix && old.at(-1 - suffix) === next.at(-1 - suffix)) suffix++;
  let prefix = 0;
  const longestPrefix = Math.min(old.length - suffix, next.length - suffix, after.cursor);
  while (prefix < longestPrefix && old[prefix] === next[prefix]) prefix++;
  return {
    start: prefix - before.cursor,
    end: old.length - suffix - before.cursor,
    text: next.slice(prefix, next.length - suffix),
    offset: after.cursor - prefix,
  };
}

export function applyEdit({ text, cursor }: FieldText, edit: RelativeEdit): FieldText {
  const within = (place: number): number => Math.max(0, Math.min(cursor + place, text.length));
  const start = within(edit.start);
  return {
    text: text.slice(0, start) + edit.text + text.slice(within(edit.end)),
    cursor: start + edit.offset,
  };
}

/** Text that is added at the cursor counts as typing, which also picks from a list. */
export function intentOf(edit: RelativeEdit, field: FieldText): Intent {
  const { start, end, text, offset } = edit;
  const isTyping = start === 0 && end === 0 && text !== '' && offset === text.length;
  return isTyping ? { action: 'type', text } : { action: 'replace', ...applyEdit(field, edit) };
}
