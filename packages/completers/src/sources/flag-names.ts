import { createSignature } from '@virgule/parser';
import type { Completer, Fields } from '@virgule/schema';

/** Offers the dashed names of some flags, with their descriptions. A store's commands have this already. */
export function flagNames(flags: Fields): Completer {
  const candidates = createSignature({ flags })
    .parameters.filter(({ type }) => !type.info.hidden)
    .map(({ flag, type }) => ({
      value: flag,
      summary: type.info.description,
    }));
  return () => candidates;
}
