// The names that a tree answers to, worked out for the compiler as `addresses.ts` works them out at run time.
import type { Fields, Infer } from '@virgule/schema';

/** What a place for a part needs of a component. Every component fits it. */
export interface Part<Value = unknown> {
  readonly name: string;
  resolve(): Value;
}

/** A component, a list of them, or a function that gives one declared further down. */
export type Slot<Value = unknown> = Part<Value> | readonly Part<Value>[] | (() => Part<Value>);
export type Slots = Readonly<Record<string, Slot>>;

/** One parameter or part of a tree. */
export interface Path<Name extends string = string, Value = unknown, Kind = 'param' | 'part' | 'list'> {
  readonly name: Name;
  readonly value: Value;
  readonly kind: Kind;
}

/** What a slot builds. */
export type Built<S> = S extends readonly Part<infer Item>[]
  ? Item[]
  : S extends Part<infer Value> | (() => Part<infer Value>)
    ? Value
    : never;

type Under<Prefix extends string, P> = P extends Path
  ? Path<`${Prefix}.${P['name']}`, P['value'], P['kind']>
  : never;

/** The paths inside a component. Those of a bare `Part` are not known, so any is allowed. */
type InsidePart<C> = '~paths' extends keyof C ? Exclude<C['~paths'], undefined> : Path;

type InsideList<L extends readonly unknown[]> = number extends L['length']
  ? Path<`${number}` | `${number}.${string}`>
  : { [I in keyof L & `${number}`]: Path<I, Built<L[I]>, 'part'> | Under<I, InsidePart<L[I]>> }[keyof L &
      `${number}`];

type Inside<S> = S extends readonly unknown[] ? InsideList<S> : InsidePart<S extends () => infer C ? C : S>;

/** Every parameter and part of a component, by its full name. */
export type PathsOf<P extends Fields, S extends Slots> =
  | { [K in keyof P & string]: Path<K, Infer<P[K]>, 'param'> }[keyof P & string]
  | {
      [K in keyof S & string]:
        | Path<K, Built<S[K]>, S[K] extends readonly unknown[] ? 'list' : 'part'>
        | Under<K, Inside<S[K]>>;
    }[keyof S & string];

type Endings<Name extends string> = Name extends `${string}.${infer Rest}`
  ? Name | (string extends Rest ? never : Endings<Rest>)
  : Name;
type Joined<Name extends string> = Name extends `${infer First}.${infer Rest}`
  ? `${First}_${Joined<Rest>}`
  : Name;
type Spellings<Name extends string> = Endings<Name> | Joined<Endings<Name>>;

type Ending<P extends Path, Name> = P extends Path ? (Name extends Spellings<P['name']> ? P : never) : never;
/** The paths that a name may mean. A full name means only its own. */
type Meant<P extends Path, Name> = [Extract<P, { name: Name }>] extends [never]
  ? Ending<P, Name>
  : Extract<P, { name: Name }>;

/** Values for parameters and ready-made parts, by any of their names. */
export type Values<P extends Path> = { readonly [Name in Spellings<P['name']>]?: Meant<P, Name>['value'] };

type Replacement<P> =
  P extends Path<string, infer Value, 'list'>
    ? readonly Part<Value extends readonly (infer Item)[] ? Item : never>[]
    : P extends Path<string, infer Value, 'part'>
      ? Part<Value> | (() => Part<Value>)
      : P extends Path<string, unknown, 'param'>
        ? never
        : Slot;

/** Refuses a swap that names no part, or whose component does not build what the old one did. */
export type CheckedSwaps<P extends Path, S> = {
  readonly [Name in keyof S]: Replacement<Meant<P | Swapped<P, Omit<S, Name>>, Name>>;
};

type NameOf<P> = P extends Path<infer Name> ? Name : never;
type Replaced<P extends Path, Name> = Name extends string ? NameOf<Meant<P, Name>> : never;

/** The paths of a variant. */
export type Swapped<P extends Path, S> =
  | Exclude<P, { name: `${Replaced<P, keyof S>}.${string}` }>
  | {
      [Name in keyof S & string]: Under<
        [Replaced<P, Name>] extends [never] ? Name : Replaced<P, Name>,
        Inside<S[Name]>
      >;
    }[keyof S & string];

/** A component's own parameters and built parts, as its `create` takes them. */
export type Inputs<P extends Path> = {
  [One in P as One['name'] extends `${string}.${string}` ? never : One['name']]: One['value'];
};
