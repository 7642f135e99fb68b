import { toJson } from '@virgule/schema';
import type { CommandError, Outcome } from '@virgule/store';

/** JSON leaves these bare, though a terminal would act on them. */
const unsafe = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

const errorJson = ({ cause: _, ...error }: CommandError, origin: string | undefined): unknown => ({
  error: { ...error, origin },
});

/** What `--json` prints for an outcome. Throws if the value has a cycle. */
export function jsonOf(outcome: Outcome, isIndented: boolean, origin?: string): string {
  const json = toJson(outcome.ok ? outcome.value : errorJson(outcome.error, origin));
  return JSON.stringify(json, undefined, isIndented ? 2 : undefined).replace(
    unsafe,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
