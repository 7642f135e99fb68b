import { quote } from '@virgule/parser';
import { t } from '@virgule/schema';
import type { Expectation, Offer } from '../api/inspection.js';
import type { Plan } from '../line/plan.js';
import { tailOf } from '../line/shell-syntax.js';
import { noArguments } from '../line/step.js';

type Offers = Omit<Expectation, 'context'>;

const paths = (write: Offer['write']): Offer[] => [{ type: t.path(), write }];

/** Quotes a path, but for a `~/` at its start, which the shell has to see. */
function forShell(path: string): string {
  const home = path.startsWith('~/') ? '~/' : '';
  return path === home ? path : home + quote(path.slice(home.length), { dialect: 'posix' });
}

/** The shell's words are not ours to parse, so only one with nothing special in it is completed. */
function inShellLine(text: string, start: number, cursor: number): Offers {
  let from = cursor;
  while (from > start && text[from - 1]?.trim()) from--;
  const word = text.slice(from, cursor);
  return { from, to: cursor, text: word, offers: /["'\\$`]/.test(word) ? [] : paths(forShell) };
}

/** Paths, if the cursor is in a shell line or at the file of a redirection. */
export function shellOffersAt({ steps, text, shellLine }: Plan, cursor: number): Offers | undefined {
  if (shellLine && cursor > shellLine.start) return inShellLine(text, shellLine.start + 1, cursor);
  for (const step of steps) {
    const { line } = step.match;
    const file = tailOf(step, text).redirection?.file;
    const focus = file && noArguments.bind(line, { from: step.binding.operator?.next }).focus();
    if (!file || !focus || focus.start > file.end) continue;
    const { start, end } = line.locate(focus);
    return { from: start, to: end, text: focus.text, offers: paths((path) => focus.write(path)) };
  }
  return undefined;
}
