import type { Candidate, Completer, CompletionRequest } from '@virgule/schema';
import { isCandidate } from '../ranking/ranker.js';

/**
 * A completer's answer, neither checked nor copied; nothing if it throws, or if it has not answered just after the
 * request is aborted.
 */
export function answerOf(completer: Completer, request: CompletionRequest): Promise<readonly unknown[]> {
  const { signal } = request;
  return new Promise((resolve) => {
    const giveUp = (): void => void setTimeout(() => resolve([]), 0);
    if (signal.aborted) return resolve([]);
    signal.addEventListener('abort', giveUp, { once: true });
    (async () => {
      const answer = await completer(request);
      return Array.isArray(answer) ? answer : [...answer];
    })()
      .then(resolve, () => resolve([]))
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/** The candidates in that answer. */
export async function candidatesFrom(completer: Completer, request: CompletionRequest): Promise<Candidate[]> {
  return (await answerOf(completer, request)).filter(isCandidate);
}
