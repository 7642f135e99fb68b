import type { Completer } from '@virgule/schema';
import { textOf } from '../ranking/ranker.js';

/** Completes the last of several values in one word, such as `red,gr` or `red, gr`, leaving out those already there. */
export function delimited<Seen = unknown>(completer: Completer<Seen>, delimiter = ','): Completer<Seen> {
  return async (request) => {
    const parts = request.text.split(delimiter);
    const text = parts.pop()?.trimStart() ?? '';
    const earlier = parts.map((part) => part.trim());
    const lead = request.text.slice(0, request.text.length - text.length);
    return [...(await completer({ ...request, text }))]
      .filter((candidate) => !earlier.includes(textOf(candidate)))
      .map((candidate) => ({
        ...(typeof candidate === 'string' ? {} : candidate),
        value: lead + textOf(candidate),
        partial: true,
      }));
  };
}
