import type { Candidate, Completer, CompletionRequest } from '@virgule/schema';

const isCandidate = (given: unknown): boolean =>
  typeof given === 'string' || typeof (given as { value?: unknown } | null)?.value === 'string';

/** A list that is sound is not copied, since it may be long and is asked for at every key. */
function candidatesIn(answer: Iterable<Candidate>): readonly Candidate[] {
  const list = Array.isArray(answer) ? answer : [...answer];
  for (let at = 0; at < list.length; at++) if (!isCandidate(list[at])) return list.filter(isCandidate);
  return list;
}

/** What a completer lists; nothing if it throws, or if it has not answered just after the request is aborted. */
export function candidatesFrom(
  completer: Completer,
  request: CompletionRequest,
): Promise<readonly Candidate[]> {
  const { signal } = request;
  return new Promise((resolve) => {
    const giveUp = (): void => void setTimeout(() => resolve([]), 0);
    if (signal.aborted) return resolve([]);
    signal.addEventListener('abort', giveUp, { once: true });
    (async () => candidatesIn(await completer(request)))()
      .then(resolve, () => resolve([]))
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}
