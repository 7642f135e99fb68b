// How the end of a submitted command is shown to the user.
import { toJson } from '@virgule/schema';
import type { ErrorBlock } from '../api/blocks.js';
import type { CommandError } from '../api/errors.js';
import { errorOf, failed } from '../base/failure.js';
import type { MaskedLine } from '../line/mask.js';
import type { Step } from '../line/step.js';
import type { Ended } from './announce.js';

/** Shows what a command returned, unless it printed something itself. A value that cannot be shown is an error. */
export function presentValue(ended: Ended): Ended {
  const { outcome, call } = ended;
  if (!outcome.ok || outcome.value === undefined || !call || call.output?.hasPrinted) return ended;
  try {
    call.ui().show({ type: 'value', value: toJson(outcome.value) });
    return ended;
  } catch (thrown) {
    const message = `The result cannot be shown: ${errorOf(thrown).message}`;
    return { outcome: failed({ code: 'failed', message, exitCode: 1 }), call };
  }
}

/** An error as it is shown. With no span of its own, its column is where its command starts. */
export function errorBlock(
  error: CommandError,
  masked: MaskedLine,
  { step, origin }: { readonly step?: Step; readonly origin?: string },
): ErrorBlock {
  const { span } = error;
  const start = (span ?? step?.match.line.locate({ start: step.start, end: step.start }))?.start ?? 0;
  return {
    type: 'error',
    ...(span ? { error: { ...error, span: masked.locate(span) }, line: masked.text } : { error }),
    ...(origin ? { origin: `${origin}:${start + 1}` } : {}),
  };
}
