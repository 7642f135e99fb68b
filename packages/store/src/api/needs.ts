import type { Completer } from '@virgule/schema';
import type { Setting } from '../declare/setting.js';
import type { ContextUi } from '../output/command-output.js';
import type { Log } from '../output/log.js';
import type { Session } from './session.js';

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

type Only<N, Keys> = [keyof N & Keys] extends [never]
  ? unknown
  : { readonly [Key in keyof N & Keys]: N[Key] };

/** The part of the needs that a store is checked for at compile time. */
export type FromStore<N> = Only<N, 'state' | 'config'>;

/** A completer that sees what a command does. */
export type CompleterFor<N> = Completer<Only<N, 'state' | 'config' | 'data' | 'contexts'>>;

export type Empty = Record<never, never>;

export type Values = Readonly<Record<string, unknown>>;

export type ContextKey<N> = keyof Needed<N, 'contexts', Values> & string;

/** What a condition, prompt or scope can see. It is asked while lines are typed, so it should change nothing. */
export interface ScopeContext<N = Empty> {
  readonly state: Needed<N, 'state'>;
  readonly config: Needed<N, 'config'>;
  readonly contexts: Partial<Needed<N, 'contexts', Values>>;
  /** The data of the nearest scope that has some. */
  readonly data: Needed<N, 'data'>;
  readonly session: Session<Needed<N, 'state'>, Needed<N, 'config'>>;
}

/** What a handler is given beside its values. */
export interface Context<N = Empty, Key extends ContextKey<N> = never> extends ScopeContext<N> {
  state: Needed<N, 'state'>;
  /** The flags of the scopes around the command. */
  readonly flags: Needed<N, 'flags', Values>;
  readonly contexts: Partial<Needed<N, 'contexts', Values>> &
    Required<Pick<Needed<N, 'contexts', Values>, Key>>;
  /** What the command before the pipe returned. */
  readonly input: Needed<N, 'input'> | undefined;
  readonly ui: ContextUi;
  readonly log: Log;
  /** Aborted when the command is cancelled. */
  readonly signal: AbortSignal;
  /** A setting's value in this session. */
  setting<T>(setting: Setting<T, never>): T;
  /** Reads all of standard input, as text. It fails where the session has none. */
  stdin(): Promise<string>;
  /** Enters a scope by its name. `data` takes the place of the scope's own. */
  enter(name: string, data?: unknown): void;
  /** Leaves the scope that was entered last. Says whether there was one. */
  leave(): boolean;
  /** Ends the session once this command has ended. */
  exit(): void;
}
