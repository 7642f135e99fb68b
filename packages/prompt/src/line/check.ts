import type { CommandError, Inspection, LineWord, Session } from '@virgule/store';
import type { Draft } from '../editor/draft.js';
import { batchOf } from './batch.js';

/** What is known about a draft: how to colour it, and what to say beneath it. */
export interface Check
  extends Pick<Inspection, 'words' | 'command' | 'parameter' | 'problems' | 'language' | 'unfinished'> {
  /** How many lines Enter would run, when it is several. */
  readonly batch?: number;
}

/** Whether a problem may only mean that the user has not finished. */
function isUnfinished(
  { code, span }: CommandError,
  words: readonly LineWord[],
  { text, cursor }: Draft,
): boolean {
  if (code === 'limit') return false;
  if (code === 'missing-argument' || !span || span.start === span.end) return true;
  if (code === 'syntax' && cursor >= span.end && text.slice(span.end).trim() === '') return true;
  const word = words.find(({ start, end }) => start < cursor && cursor <= end);
  const typing = word !== undefined && (cursor === word.end || cursor === text.length);
  return (typing && span.end > word.start && span.start < word.end) || span.end === cursor;
}

/** Inspects a draft. Until the user has `insisted` with Enter, the word being typed is not faulted. */
export function check(session: Session, draft: Draft, insisted: boolean): Check {
  const batch = batchOf(session, draft.text);
  if (batch) {
    const words = batch.flatMap(({ line, start }) =>
      session
        .inspect(line)
        .words.map((word) => ({ ...word, start: word.start + start, end: word.end + start })),
    );
    return { words, problems: [], batch: batch.length };
  }
  const inspection = session.inspect(draft.text, draft.cursor, { isTyping: !insisted });
  if (inspection.unfinished) return { ...inspection, problems: [] };
  if (insisted) return inspection;
  const { words, command, parameter, language } = inspection;
  const problems = inspection.problems.filter((problem) => !isUnfinished(problem, words, draft));
  return { words, command, parameter, language, problems };
}
