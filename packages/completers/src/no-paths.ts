import type { Completer, TypeInfo } from '@virgule/schema';

/** What completes a `t.path` where there is no disk, as in a browser. */
export function defaultPaths(_options: NonNullable<TypeInfo['paths']>): Completer {
  return () => [];
}
