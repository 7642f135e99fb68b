import type { Candidate, Completer, CompletionRequest } from '@virgule/schema';

const isCandidate = (given: unknown): boolean =>
  typeof given === 'string' || typeof (given as { value?: unknown } | null)?.value === 'string';

/** What a completer lists; nothing if it throws, or if it has not answered just after the request is aborted. */
export function candidatesFrom(completer: Completer, request: CompletionRequest): Promise<Candidate[]> {
  const { signal } = request;
  return new Promise((resolve) => {
    const giveUp = (): void => void setTimeout(() => resolve([]), 0);
    if (signal.aborted) return resolve([]);
    signal.addEventListener('abort', giveUp, { once: true });
    (async () => [...(await completer(request))].filter(isCandidate))()
      .then(resolve, () => resolve([]))
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}
