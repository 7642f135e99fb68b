import type { Fields, Infer } from '@virgule/schema';
import type { Built, CheckedSwaps, Inputs, Path, PathsOf, Slots, Swapped, Values } from './paths.js';

/** What `component` takes. */
export interface ComponentDeclaration<Value, P extends Fields, S extends Slots> {
  readonly name: string;
  /** One line, for the help of its command. */
  readonly summary?: string;
  readonly params?: P;
  /** The components that it is built from: each one, a list of them, or a function that gives one. */
  readonly parts?: S;
  /** Overrides the defaults of its parts. */
  readonly values?: NoInfer<Values<PathsOf<P, S>>>;
  /** The parameters and parts that identifiers leave out. Secrets always are. */
  readonly nonIdentifying?: readonly NoInfer<keyof P | keyof S>[];
  /** Makes the thing itself from its parameters and its built parts. */
  create(
    inputs: { -readonly [K in keyof P]: Infer<P[K]> } & { -readonly [K in keyof S]: Built<S[K]> },
  ): Value;
}

/** How a variant differs from its base. */
export interface Variant<
  Paths extends Path,
  S,
  P extends Fields = Record<never, never>,
  Value = unknown,
  Base = unknown,
> {
  /** Default: the base's. */
  readonly name?: string;
  readonly summary?: string;
  /** Other components for parts at any depth, by any of their names. A list is replaced whole. */
  readonly parts?: S & NoInfer<CheckedSwaps<Paths, S>>;
  /** Overrides defaults, its own or its parts'. */
  readonly values?: NoInfer<Values<Swapped<Paths, S> | PathsOf<P, Record<never, never>>>>;
  /** Parameters that the base does not have. */
  readonly params?: P;
  /** More of its own parameters and parts for identifiers to leave out. */
  readonly nonIdentifying?: readonly NoInfer<keyof P | keyof Inputs<Paths>>[];
  /** Takes the place of the base's, which it can call as `base`. */
  readonly create?: (
    inputs: NoInfer<Inputs<Paths> & { -readonly [K in keyof P]: Infer<P[K]> }>,
    base: (inputs: Inputs<Paths>) => Base,
  ) => Value;
}

/** What a tree is called, given its values. Keys are sorted, so equal trees have equal identifiers. */
export interface Identity {
  readonly name: string;
  /** With its parts closed: `App(log=Log(…), retries=3)`. */
  readonly short: string;
  /** With its parts open: `App(log=Log(path="a.log"), retries=3)`. */
  readonly full: string;
}

/** A recipe for a `Value` and everything that it is built from. Immutable. */
export interface Component<Value, Paths extends Path> {
  readonly name: string;
  readonly summary: string | undefined;
  /** For the compiler only. */
  readonly '~paths'?: Paths;
  /** Builds the whole tree afresh. Every value is checked before anything is created. */
  resolve(values?: Values<Paths>): Value;
  /** Names the tree that `resolve` would build from these values, and creates nothing. */
  identify(values?: Values<Paths>): Identity;
  /** A variant with other parts or values, more parameters or another `create`. This component stays as it is. */
  extend<const S extends Slots = Record<never, never>, P extends Fields = Record<never, never>, Made = Value>(
    variant: Variant<Paths, S, P, Made, Value>,
  ): Component<NoInfer<Made>, Swapped<Paths, S> | PathsOf<P, Record<never, never>>>;
}
