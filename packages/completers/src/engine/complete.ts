import type { Candidate, Completer } from '@virgule/schema';
import type { Expectation, Offer, Session } from '@virgule/store';
import { defaultPaths } from '#paths';
import { createRanker, type Ranked, textOf } from '../ranking/ranker.js';
import { Shortlister } from '../ranking/shortlister.js';
import { answerOf } from './ask.js';
import { defaultLimit } from './complete-word.js';
import { withOwnWord } from './own-word.js';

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

/** Where it keeps an index for each completer, for as long as both live. */
const indexes = Symbol('the indexes of completers');

type Completable = Pick<Session, 'expected'>;

function shortlisterFor(
  session: Completable & { [indexes]?: WeakMap<Completer, Shortlister> },
  completer: Completer,
): Shortlister {
  const kept = session[indexes] ?? new WeakMap<Completer, Shortlister>();
  const shortlister = kept.get(completer) ?? new Shortlister();
  Object.defineProperty(session, indexes, { value: kept.set(completer, shortlister) });
  return shortlister;
}

/** Asks the completers, and keeps the best `limit` of each. The session's next request aborts those that are still at work. */
async function askCompleters(
  session: Completable & { [latest]?: AbortController },
  { text, offers, context }: Expectation,
  limit: number,
  outer: AbortSignal | undefined,
): Promise<(readonly Candidate[])[]> {
  session[latest]?.abort();
  const sources = offers.map(
    ({ completer, type }) => completer ?? (type?.info.paths && defaultPaths(type.info.paths)),
  );
  if (!sources.some(Boolean)) return offers.map(({ candidates = [] }) => candidates);
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort();
  Object.defineProperty(session, latest, { value: controller, configurable: true });
  if (outer?.aborted) abort();
  outer?.addEventListener('abort', abort);
  const lists = await Promise.all(
    offers.map(async ({ candidates = [], name = '' }, index) => {
      const source = sources[index];
      if (!source) return candidates;
      const list = await answerOf(source, { ...context, text, name, signal });
      // A request that was given up has an empty list, which must not take the place of the index.
      return list.length === 0 || outer?.aborted
        ? []
        : shortlisterFor(session, source).best(list, text, limit);
    }),
  );
  outer?.removeEventListener('abort', abort);
  if (session[latest] === controller) delete session[latest];
  return lists;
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
  const expected = withOwnWord(session.expected(line, options.cursor), line);
  const { from, to, text, offers } = expected;
  const { limit = defaultLimit } = options;
  const lists = await askCompleters(session, expected, limit, options.signal);
  if (options.signal?.aborted) return { from, to, items: [] };

  const writers = new Map<string, Offer['write']>();
  const candidates: Candidate[] = [];
  offers.forEach(({ write }, index) => {
    for (const candidate of lists[index] ?? []) {
      const value = textOf(candidate);
      if (writers.has(value)) continue;
      writers.set(value, write);
      candidates.push(candidate);
    }
  });
  const ranked = createRanker(candidates).rank(text, { limit });
  const items: Completion[] = [];
  for (const item of ranked) {
    const insert = writers.get(item.value)?.(item.value);
    if (insert !== undefined) items.push(insert === item.value ? item : { ...item, insert });
  }
  return { from, to, items };
}
