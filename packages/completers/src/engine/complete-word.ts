import type { Candidate, Completer, CompletionRequest } from '@virgule/schema';
import { createRanker, type Ranked } from '../ranking/ranker.js';

export const defaultLimit = 200;

const isCandidate = (given: unknown): boolean =>
  typeof given === 'string' || typeof (given as { value?: unknown } | null)?.value === 'string';

/** What a completer lists; nothing if it throws, or if it has not answered just after the request is aborted. */
export function ask(completer: Completer, request: CompletionRequest): Promise<Candidate[]> {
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

/** Asks one completer about a word and ranks its answer, with no store or session. */
export async function completeWord(
  completer: Completer,
  text: string,
  options: Partial<Omit<CompletionRequest, 'text'>> & { readonly limit?: number } = {},
): Promise<Ranked[]> {
  const { limit = defaultLimit, signal = new AbortController().signal, ...known } = options;
  const request = { name: '', values: {}, ...known, text, signal } as CompletionRequest;
  return createRanker(await ask(completer, request)).rank(text, { limit });
}
