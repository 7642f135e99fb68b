import { collection, createStore, type Scope, type Store, type StoreOptions } from '@virgule/store';
import { classMarkOf } from './members/marks.js';
import { declaredBy, membersOf, nameOf, scopeOptionsFor } from './members/tree.js';

/** An instance for all sessions to share, or a factory or class that makes one for each. */
type Source<T> = (() => T) | (new () => T) | T;

type Wish<Method> = Method extends (values: never, context: infer Context) => unknown
  ? Context extends { readonly state: infer State; readonly config: infer Config; readonly ui: unknown }
    ? (has: { readonly state: State; readonly config: Config }) => void
    : never
  : never;

/** The state and configuration that a class's methods expect in their contexts. */
type NeedsOf<T> = [{ [Key in keyof T]: Wish<T[Key]> }[keyof T]] extends [(has: infer Has) => void]
  ? Has
  : unknown;

/** Nothing when a store has what a class needs, and otherwise options that cannot be left out or given. */
type Lacking<T, State, Config> =
  { readonly state: State; readonly config: Config } extends NeedsOf<T> ? [] : [needs: NeedsOf<T> & never];

function factoryOf(source: unknown): (() => unknown) | undefined {
  if (typeof source !== 'function') return undefined;
  const isClass = Object.getOwnPropertyDescriptor(source, 'prototype')?.writable === false;
  return isClass ? () => Reflect.construct(source, []) : () => source();
}

/** `make` gives each session its instance. Without it, they all share `first`. */
function scopeOf(first: unknown, make: (() => unknown) | undefined, isWhole: boolean): Scope {
  const name = nameOf(first);
  const own = declaredBy(first, isWhole);
  // Mounting them here finds a clash at once, even among computed members, and names both methods.
  createStore({
    name: 'check',
    commands: [...own].map(([key, member]) => collection({ name: `${name}.${key}`, commands: [member] })),
  });
  const isFixed = !make && !membersOf(first as object).some(({ holds }) => holds);
  if (isFixed) return collection({ name, data: () => first, commands: [...own.values()] });
  const spare = [first];
  return collection({ name, ...scopeOptionsFor(() => (make ? (spare.pop() ?? make()) : first), isWhole) });
}

/**
 * An object's commands, settings, children and delegates, as one member for a store or scope. Given a factory or
 * a class, each session gets an instance of its own; the first is made at once.
 */
export function commandsOf<T extends object>(source: Source<T>): Scope<NeedsOf<T>> {
  const make = factoryOf(source);
  return scopeOf(make ? make() : source, make, false);
}

/** A store of an object's commands, named by its `@program`. The options are those of `createStore`. */
export function storeOf<T extends object, State = undefined, Config = undefined>(
  source: Source<T>,
  options?: Partial<StoreOptions<State, Config>>,
  ...lacking: NoInfer<Lacking<T, State, Config>>
): Store<State, Config>;
export function storeOf(source: unknown, given: object = {}, ..._lacking: unknown[]): unknown {
  const options: Partial<StoreOptions> = given;
  const make = factoryOf(source);
  const first = make ? make() : source;
  const own = scopeOf(first, make, true);
  const { version, description } = classMarkOf(first as object, 'program') ?? {};
  return createStore({
    version,
    summary: description,
    ...options,
    name: options.name ?? nameOf(first),
    commands: [own, ...(options.commands ?? [])],
  });
}
