import type { Completer, TypeInfo } from '@virgule/schema';

/** What completes a `t.path` under Node. The disk is not reached for until then. */
export function defaultPaths(options: NonNullable<TypeInfo['paths']>): Completer {
  return async (request) => (await import('./paths.js')).paths(options)(request);
}
