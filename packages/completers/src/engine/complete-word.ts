import type { Completer, CompletionRequest } from '@virgule/schema';
import { createRanker, type Ranked } from '../ranking/ranker.js';
import { candidatesFrom } from './ask.js';

export const defaultLimit = 200;

/** Asks one completer about a word and ranks its answer, with no store or session. */
export async function completeWord(
  completer: Completer,
  text: string,
  options: Partial<Omit<CompletionRequest, 'text'>> & { readonly limit?: number } = {},
): Promise<Ranked[]> {
  const { limit = defaultLimit, signal = new AbortController().signal, ...known } = options;
  const request = { name: '', values: {}, ...known, text, signal } as CompletionRequest;
  return createRanker(await candidatesFrom(completer, request)).rank(text, { limit });
}
