import type { TypedCall } from '../api/typed-call.js';
import { mask } from '../base/hide-text.js';
import { secretSpans } from './secret-spans.js';
import type { Step } from './step.js';

/** What a step has after its command's name, with its secrets masked. */
export function typedWordsOf(step: Step): Pick<TypedCall, 'words' | 'valuesBeforeDashes'> {
  const { match, chosen, binding } = step;
  const { line } = match;
  const { namesEnd, operator, uses } = binding;
  const secrets = secretSpans(step);
  const words: string[] = [];
  const end = operator?.start ?? Infinity;
  for (
    let word = line.wordAt((chosen?.stage ?? match.last).from);
    word && word.start < end;
    word = line.wordAt(word.next)
  ) {
    const { start, end: wordEnd, value } = word;
    const secret = secrets.find((span) => span.start < wordEnd && span.end > start);
    words.push(secret ? line.text.slice(start, secret.start) + mask : value);
  }
  if (namesEnd === undefined) return { words, valuesBeforeDashes: undefined };
  const before = uses.filter(
    ({ parameter, name, value }) => parameter.kind === 'argument' && !name && value && value.start < namesEnd,
  );
  return { words, valuesBeforeDashes: before.length };
}
