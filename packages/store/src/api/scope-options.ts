import type { Fields, FieldsSource } from '@virgule/schema';
import type { Validator, ValuesOf } from './command-options.js';
import type { Described } from './described.js';
import type { Member, Needing, Scope } from './members.js';
import type { CompleterFor, Empty, FromStore, Needed, Needs, Values } from './needs.js';
import type { Context, ScopeContext } from './session.js';

type Members = readonly Member<never>[];

/** Everything that any of the members needs. */
type NeedsOf<M extends Members> = [M[number]] extends [Needing<infer Has>] ? Has : unknown;

// In an object literal, `Data` that is not yet inferred would reach `cached(…)` as `never`. In a `Record` it does not.
type WithData<N, Data> = Omit<N, 'data'> & Readonly<Record<'data', Data>>;
type DataOf<N, Data> = unknown extends Data ? Needed<N, 'data'> : Data;

interface Holding<M, N, Data, V> {
  readonly commands?: M;
  /**
   * What its commands get as `ctx.data`. Each session has its own: a copy of plain data, or what the function
   * makes when it is first needed. The function sees the data of the scope around it, and a mode's values.
   */
  readonly data?: ((context: ScopeContext<Omit<N, 'data'>> & { readonly values: V }) => Data) | Data;
  /** Further members, worked out for each session and kept until `session.invalidate()` or a new `revision`. */
  readonly children?: (context: ScopeContext<WithData<N, DataOf<N, Data>>>) => Iterable<Member<never>>;
  /** Asked at each use; `children` is asked again when the answer has changed. */
  readonly revision?: (context: ScopeContext<WithData<N, DataOf<N, Data>>>) => unknown;
  /** Checked before every command in it. */
  readonly validators?: readonly Validator<Values, WithData<N, DataOf<N, Data>>>[];
}

interface ScopeOptions<M, A, F, N, Data>
  extends Described<Omit<N, 'data'>>,
    Holding<M, N, Data, NoInfer<ValuesOf<A, Empty>>> {
  /** One keyword or several. */
  readonly name: string;
  /** Flags that all its commands take, and read as `ctx.flags`. */
  readonly flags?: F;
  /** What its name alone takes. A mode that needs arguments can be entered, but not reached by prefix. */
  readonly args?: A;
  /** Runs when its name stands alone. A mode or route is entered afterwards, unless this fails. */
  readonly run?: (values: NoInfer<ValuesOf<A, F>>, context: Context<WithData<N, DataOf<N, Data>>>) => unknown;
  /** The only commands that may run in it, by name. A scope's name allows all within it. Help and exit always may. */
  readonly allow?: readonly string[];
  /** The whole prompt while it is entered. */
  readonly prompt?: string | ((context: ScopeContext<WithData<N, DataOf<N, Data>>>) => string);
  /** Keeps a mode's data from one visit to the next. Groups and routes always do. */
  readonly keep?: boolean;
  /** Takes the lines that are not commands while it is entered. */
  readonly onText?: (text: string, context: Context<WithData<N, DataOf<N, Data>>>) => unknown;
  /** Offers candidates for the word at the cursor in such a line. */
  readonly completeText?: CompleterFor<WithData<N, DataOf<N, Data>>>;
  /** Says whether text is ready for `onText`. Until it is, the lines that follow belong to it. Asked on every key. */
  readonly isComplete?: (text: string) => boolean;
  /** The language of such text, such as `sql`, for a prompt to highlight. */
  readonly language?: string;
}

interface CollectionOptions<M, N, Data>
  extends Pick<Described<Omit<N, 'data'>>, 'category' | 'hidden' | 'always' | 'when'>,
    Holding<M, N, Data, Empty> {
  /** What a clash calls it. */
  readonly name?: string;
  /** Makes its `children` give way to every other command of the same name, the built-in ones included. */
  readonly fallback?: boolean;
}

/** What `.for` gives, for an app that exports it. */
export interface DeclareScope<N> {
  <
    const M extends Members = [],
    const A extends FieldsSource = Empty,
    const F extends Fields = Empty,
    Data = unknown,
  >(
    options: ScopeOptions<M, A, F, N, Data>,
  ): Scope<FromStore<N> & NeedsOf<M>>;
  /** The same function, typed for an app's state, configuration and contexts. */
  for<More extends Needs>(): DeclareScope<More>;
}

/** What `.for` gives, for an app that exports it. */
export interface DeclareCollection<N> {
  <const M extends Members = [], Data = unknown>(
    options: CollectionOptions<M, N, Data>,
  ): Scope<FromStore<N> & NeedsOf<M>>;
  /** The same function, typed for an app's state, configuration and contexts. */
  for<More extends Needs>(): DeclareCollection<More>;
}
