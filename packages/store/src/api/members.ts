import type { FieldsSource } from '@virgule/schema';

/** Carries what a member needs, for the compiler alone. */
export interface Needing<Has> {
  readonly '~needs'?: (has: Has) => void;
}

/** A declared command. It is a plain object, and can be added to any number of stores. */
export interface Command<Has = unknown> extends Needing<Has> {
  readonly kind?: 'command';
  readonly name: string;
  readonly summary?: string;
  readonly args?: FieldsSource;
  readonly flags?: FieldsSource;
  readonly run?: (values: never, context: never) => unknown;
}

/** A declared group, mode, route or collection. */
export interface Scope<Has = unknown> extends Needing<Has> {
  readonly kind: 'group' | 'mode' | 'route' | 'collection';
  readonly name?: string;
}

/** A declared setting. Read it with `ctx.setting`. */
export interface Setting<T = unknown, Has = unknown> extends Needing<Has> {
  readonly kind: 'setting';
  readonly name: string;
  readonly initial?: T;
}

/** Anything that can be put in a store or scope. `Has` is the state and configuration that it may count on. */
export type Member<Has = unknown> = Command<Has> | Scope<Has> | Setting<unknown, Has>;

/** A member that needs no more state and configuration than these. */
export type MemberOf<State, Config> = Member<{ readonly state: State; readonly config: Config }>;
