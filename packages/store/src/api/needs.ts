import type { Completer } from '@virgule/schema';

/** What a command expects to find in its context, as given to `command.for`. */
export interface Needs {
  readonly state?: unknown;
  readonly config?: unknown;
  /** Every context that the app may have, by key. A command's `needs` makes some of them certain. */
  readonly contexts?: object;
  /** The flags of the scopes around it. */
  readonly flags?: object;
  /** The data of the scope that it runs in. */
  readonly data?: unknown;
  /** What a pipe hands it. */
  readonly input?: unknown;
}

export type Needed<N, Key extends keyof Needs, Otherwise = unknown> = Key extends keyof N
  ? N[Key]
  : Otherwise;

// It has a name so that TypeScript can tell that `N` is not yet inferred, rather than give `cached(…)` a `never`.
type Picked<N, Keys> = { readonly [Key in keyof N & Keys]: N[Key] };

type Only<N, Keys> = [keyof N & Keys] extends [never] ? unknown : Picked<N, Keys>;

/** The part of the needs that a store is checked for at compile time. */
export type FromStore<N> = Only<N, 'state' | 'config'>;

/** A completer that sees what a command does. */
export type CompleterFor<N> = Completer<Only<N, 'state' | 'config' | 'data' | 'contexts'>>;

export type Empty = Record<never, never>;

export type Values = Readonly<Record<string, unknown>>;

export type ContextKey<N> = keyof Needed<N, 'contexts', Values> & string;
