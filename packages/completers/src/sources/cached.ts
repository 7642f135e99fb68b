import type { Candidate, Completer, CompletionRequest } from '@virgule/schema';

/** A completer that remembers its answers. */
export type CachedCompleter<Seen = unknown> = Completer<Seen> & {
  /** Forgets every answer. */
  invalidate(): void;
};

type Answers = Map<string, { readonly at: number; readonly candidates: Promise<Candidate[]> }>;

const mostKept = 100;

/**
 * Asks a slow completer once for each session, until `invalidate` or for `maxAge` milliseconds. If its answer
 * depends on the request, as a path's does on the text, give a `key`. A failure is not remembered.
 */
export function cached<Seen = unknown>(
  completer: Completer<Seen>,
  options: { readonly maxAge?: number; readonly key?: (request: CompletionRequest & Seen) => string } = {},
): CachedCompleter<Seen> {
  const { maxAge = Infinity, key: keyOf } = options;
  let bySession = new WeakMap<object, Answers>();
  const complete: Completer<Seen> = (request) => {
    const owner = (request.session ?? complete) as object;
    const answers: Answers = bySession.get(owner) ?? new Map();
    bySession.set(owner, answers);
    const key = keyOf?.(request) ?? '';
    const known = answers.get(key);
    if (known && Date.now() - known.at < maxAge) return known.candidates;
    // The answer is for later requests too, so the end of this one does not abort it.
    const candidates = (async () => [
      ...(await completer({ ...request, signal: new AbortController().signal })),
    ])();
    candidates.catch(() => answers.delete(key));
    answers.set(key, { at: Date.now(), candidates });
    if (answers.size > mostKept) answers.delete(answers.keys().next().value as string);
    return candidates;
  };
  return Object.assign(complete, {
    invalidate() {
      bySession = new WeakMap();
    },
  });
}
