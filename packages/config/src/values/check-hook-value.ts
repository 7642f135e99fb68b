import type { Type } from '@virgule/schema';
import { configError } from '../core/config-error.js';

/** Why a converted value does not fit its type. A type checks such a value when it is offered as a default. */
function problemWith(value: unknown, type: Type<unknown>): string | undefined {
  if (value === undefined) return type.info.optional ? undefined : 'It needs a value.';
  try {
    type.default(value as never);
    return undefined;
  } catch (error) {
    if (type.info.secret) return `The secret value is not a valid ${type.info.label}.`;
    return (error as Error).message.replace(/^The default does not fit its type, .*?: /, '');
  }
}

/** Throws, naming the hook, if it gave a field a value that no other source could have. */
export function checkHookValue(
  hook: 'defaults' | 'adjust',
  key: string,
  type: Type<unknown>,
  value: unknown,
): void {
  const problem = problemWith(value, type);
  if (problem === undefined) return;
  throw configError(
    'invalid-value',
    `The ${hook} hook: ${key}: ${problem}`,
    `The app's ${hook} hook must give a value that fits the field.`,
  );
}
