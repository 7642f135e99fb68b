import type { FieldsSource, InferValues } from '@virgule/schema';
import type { Described } from './described.js';
import type { ToolHints } from './help.js';
import type { Command } from './members.js';
import type { CompleterFor, ContextKey, Empty, FromStore, Needs, Values } from './needs.js';
import type { Context } from './session.js';

/** A rule over all of a command's values, checked before its handler. */
export interface Validator<V = Values, N = Empty> {
  /** Given in the error's details. */
  readonly name?: string;
  /** The rule in words. Help shows it, and so does the error unless `check` gives a message. */
  readonly description: string;
  /** Refuses by giving `false` or a message. */
  readonly check: (values: V, context: Context<N>) => Verdict | Promise<Verdict>;
}

type Verdict = boolean | string | undefined;

export type ValuesOf<A, F> = {
  [K in keyof (InferValues<A> & InferValues<F>)]: (InferValues<A> & InferValues<F>)[K];
} & {};
type Handler<V, C> = (values: V, context: C) => unknown;

interface Callable<V, N, Key> extends Described<N> {
  /** Keywords, with a slot for any key of `args` that stands between them: `vm <id> start`. */
  readonly name: string;
  /** Makes it what runs when its scope is given no command's name. */
  readonly default?: boolean;
  /** Offers it as a tool. */
  readonly tool?: boolean | ToolHints;
  /** The contexts without which it cannot run. */
  readonly needs?: readonly Key[];
  readonly validators?: readonly Validator<V, N>[];
  /** Offers candidates for any of its values. */
  readonly complete?: CompleterFor<N>;
}

/** A command as its author writes it. It has either `run` or `load`. */
export interface CommandOptions<A = Empty, F = Empty, N = Empty, Key extends ContextKey<N> = never>
  extends Callable<NoInfer<ValuesOf<A, F>>, N, Key> {
  /** By position, in this order, or by name. */
  readonly args?: A;
  /** By name only. */
  readonly flags?: F;
  /** Further names, by the key of the flag. */
  readonly flagAliases?: Readonly<Record<string, readonly string[]>>;
  /** From the first positional on, every word is a value, global flags included. */
  readonly passThrough?: boolean;
  /** Groups of keys, of which at most one each may be given. */
  readonly conflicts?: readonly (readonly NoInfer<keyof ValuesOf<A, F> & string>[])[];
  /** By key: the values that others take when it is given and they are not. */
  readonly implies?: NoInfer<{ readonly [Key in keyof ValuesOf<A, F>]?: Partial<ValuesOf<A, F>> }>;
  readonly run?: Handler<NoInfer<ValuesOf<A, F>>, Context<N, NoInfer<Key>>>;
  /** Imports the handler at the first run: a module whose default export it is, or the function itself. */
  readonly load?: () => Promise<Loaded<Handler<NoInfer<ValuesOf<A, F>>, Context<N, NoInfer<Key>>>>>;
}

type Loaded<H> = H | { readonly default: H };

export interface RawOptions<N, Key extends ContextKey<N>>
  extends Callable<{ positionals: string[]; options: Record<string, string> }, N, Key> {
  /** `--name value` and `--name=value` are options; one with no value is `'true'`. */
  readonly run: (
    positionals: string[],
    options: Record<string, string>,
    context: Context<N, NoInfer<Key>>,
  ) => unknown;
}

/** The type of `command`, and of what `command.for` gives. */
export interface DeclareCommand<N> {
  <
    const A extends FieldsSource = Empty,
    const F extends FieldsSource = Empty,
    Key extends ContextKey<N> = never,
  >(
    options: CommandOptions<A, F, N, Key>,
  ): Command<FromStore<N>>;
  /** Declares a command whose handler takes its words as strings. */
  raw<Key extends ContextKey<N> = never>(options: RawOptions<N, Key>): Command<FromStore<N>>;
  /** The same function, typed for an app's state, configuration and contexts. */
  for<More extends Needs>(): DeclareCommand<More>;
}
