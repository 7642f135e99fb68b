import type { Completer } from '@virgule/schema';
import { candidatesFrom } from '../engine/ask.js';
import { findWord, ownWordOf } from '../engine/own-word.js';
import { textOf } from '../ranking/ranker.js';

/** Offers what several completers do, each value once. One that throws costs only its own. */
export function chain<Seen = unknown>(...completers: readonly Completer<Seen>[]): Completer<Seen> {
  const complete: Completer<Seen> = async (request) => {
    const lists = await Promise.all(
      completers.map((completer) => candidatesFrom(completer as Completer, request)),
    );
    const seen = new Set<string>();
    return lists.flat().filter((candidate) => !seen.has(textOf(candidate)) && seen.add(textOf(candidate)));
  };
  return Object.assign(complete, {
    [findWord]: (line: string, cursor: number) => ownWordOf(completers, line, cursor),
  });
}
