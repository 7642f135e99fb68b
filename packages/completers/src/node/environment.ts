import type { Completer } from '@virgule/schema';

/** Offers the names of environment variables, never their values. A `$` that was typed is kept. */
export function environment(env: Readonly<Record<string, unknown>> = process.env): Completer {
  return ({ text }) => Object.keys(env).map((name) => (text.startsWith('$') ? `$${name}` : name));
}
