import type { Candidate } from '@virgule/schema';
import type { Offer, Session } from '@virgule/store';
import { defaultPaths } from '#paths';
import { createRanker, type Ranked, textOf } from './ranker.js';
import { ask, defaultLimit } from './word.js';

/** Something that can be put in the line. */
export interface Completion extends Ranked {
  /** What is written for it, where that is not its value: with quotes, say. */
  readonly insert?: string;
}

/** What can replace the stretch of a line from `from` to `to`, best first. */
export interface Completions {
  readonly from: number;
  readonly to: number;
  readonly items: readonly Completion[];
}

/** Where a session keeps its latest request. The key is shared by all copies of this package. */
const latest = Symbol.for('virgule.completion');

type Completable = Pick<Session, 'expected'>;

/** Aborts the session's last request, and gives the controller of the next. */
function takeTurn(session: Completable & { [latest]?: AbortController }): AbortController {
  session[latest]?.abort();
  const controller = new AbortController();
  Object.defineProperty(session, latest, { value: controller, configurable: true });
  return controller;
}

/**
 * What could be typed at a cursor, by default at the end. It never rejects: a completer that throws costs only its
 * own items. The session's next request aborts those that are still at work; so does `signal`, and nothing is given.
 */
export async function complete(
  session: Completable,
  line: string | readonly string[],
  options: { readonly cursor?: number; readonly signal?: AbortSignal; readonly limit?: number } = {},
): Promise<Completions> {
  const { from, to, text, offers, context } = session.expected(line, options.cursor);
  const controller = takeTurn(session);
  const { signal } = controller;
  const abort = (): void => controller.abort();
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener('abort', abort);
  const lists = await Promise.all(
    offers.map(({ candidates, completer, type, name = '' }) => {
      const source = completer ?? (type?.info.paths && defaultPaths(type.info.paths));
      return source ? ask(source, { ...context, text, name, signal }) : (candidates ?? []);
    }),
  );
  options.signal?.removeEventListener('abort', abort);
  if (options.signal?.aborted) return { from, to, items: [] };

  const writers = new Map<string, Offer['write']>();
  const candidates: Candidate[] = [];
  for (const [index, { write }] of offers.entries()) {
    for (const candidate of lists[index] ?? []) {
      if (writers.has(textOf(candidate))) continue;
      writers.set(textOf(candidate), write);
      candidates.push(candidate);
    }
  }
  const ranked = createRanker(candidates).rank(text, { limit: options.limit ?? defaultLimit });
  const items = ranked.flatMap((item): Completion[] => {
    const insert = writers.get(item.value)?.(item.value);
    return insert === undefined ? [] : [insert === item.value ? item : { ...item, insert }];
  });
  return { from, to, items };
}
