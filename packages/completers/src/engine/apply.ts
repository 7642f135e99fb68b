import { quote } from '@virgule/parser';
import type { Completion, Completions } from './complete.js';

/** Puts a completion in the line, quoted as needed. Unless it is partial, the cursor ends up ready for the next word. */
export function applyCompletion(
  line: string,
  { from, to, items }: Completions,
  item: Pick<Completion, 'value' | 'insert' | 'partial'>,
): { line: string; cursor: number } {
  const offered = items.find(({ value }) => value === item.value);
  const before =
    line.slice(0, from) + (item.insert ?? (offered ? (offered.insert ?? offered.value) : quote(item.value)));
  const after = line.slice(to) || (item.partial ? '' : ' ');
  return { line: before + after, cursor: before.length + (!item.partial && after[0] === ' ' ? 1 : 0) };
}
