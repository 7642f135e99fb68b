import type { Member } from '@virgule/store';
import type { Rule } from './rules.js';

/** What the decorators on one method or property have said, for one instance. */
export interface MemberMarks {
  readonly key: string;
  /** In the order written, a base class's first. `source` is the definition that each one decorates. */
  readonly rules: { readonly rule: Rule; readonly source: unknown }[];
  invalidates?: true;
  /** Makes it a command, setting or delegate. */
  declare?: () => Member;
  /** Its heading in help, which a subclass's declaration keeps unless it gives its own. */
  category?: string;
  /** Makes it a holder of children. */
  holds?: { readonly name?: string; readonly flat?: boolean; readonly category?: string };
  /** The method without its guard, once it has one. */
  bare?: (...values: unknown[]) => unknown;
  /** Stores a property's value without asking its rules, once it has a guard. */
  write?: (value: unknown) => void;
  /** Throws if a setting's type refuses a value. */
  checkType?: (value: unknown) => void;
  /** Gives what a setting stores for a new value. */
  rewrite?: (value: unknown, previous: unknown) => unknown;
}

/** All that is known about an instance. */
export interface Marks {
  readonly parts: Map<string, MemberMarks>;
  /** How often it has said that its children changed. */
  changes: number;
  /** How often a flat child was found to have. They are counted apart, since two objects may lend to each other. */
  lentChanges: number;
  /** Its flat children to any depth, each with its `changes` when it was last read. */
  lenders: readonly (readonly [Marks, number])[];
}

/** What the decorators on a class have said. Subclasses inherit each entry until they give their own. */
export interface ClassMarks {
  program: { readonly name: string; readonly version?: string; readonly description?: string };
  command: {
    readonly name: string;
    readonly category?: string;
    declare(instance: object, isDefault: boolean): Member;
  };
}

/** The part of a decorator's context that all kinds share. */
export interface MemberContext {
  readonly kind: string;
  readonly name: string | symbol;
  readonly static?: boolean;
  readonly private?: boolean;
  addInitializer(initializer: (this: object) => void): void;
}

/** The context of an accessor, whatever it holds. */
export type AccessorContext<This> = Pick<
  ClassAccessorDecoratorContext<This>,
  'kind' | 'name' | 'addInitializer'
>;

// Marks live on the objects themselves, since not every compiler gives decorator metadata.
const keyOf = (name: string): symbol => Symbol.for(`virgule.classes.1.${name}`);
const instanceKey = keyOf('instance');

export function marksOf(instance: object): Marks | undefined {
  return Reflect.get(instance, instanceKey);
}

export function classMarkOf<Name extends keyof ClassMarks>(
  instance: object,
  name: Name,
): ClassMarks[Name] | undefined {
  return Reflect.get(instance, keyOf(name));
}

export function markClass<Name extends keyof ClassMarks>(
  { prototype }: { readonly prototype: object },
  name: Name,
  value: ClassMarks[Name],
): void {
  Object.defineProperty(prototype, keyOf(name), { value, configurable: true });
}

export function isMarked(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Boolean(marksOf(value) ?? classMarkOf(value, 'program') ?? classMarkOf(value, 'command'));
}

/** Throws unless a decorator stands on one of the kinds of thing that it is for. */
export function checkPlace(decorator: string, context: unknown, kinds: readonly string[]): void {
  if (typeof context !== 'object' || context === null) {
    throw new TypeError(`@${decorator} is a standard decorator. Turn off "experimentalDecorators".`);
  }
  const { kind, name, static: isStatic, private: isPrivate } = context as MemberContext;
  const odd = isStatic ? 'static ' : isPrivate ? 'private ' : typeof name === 'symbol' ? 'symbol ' : '';
  if (odd === '' && kinds.includes(kind)) return;
  const wanted = odd
    ? 'a named, public member of an instance'
    : `a ${kinds.join(' or ')}`.replace('a accessor', 'an accessor');
  throw new TypeError(`@${decorator} cannot go on the ${odd}${kind} "${String(name)}". It is for ${wanted}.`);
}

/** Has each new instance note something about a member. A base class's notes are made first. */
export function markMember(context: unknown, note: (marked: MemberMarks, instance: object) => void): void {
  const member = context as MemberContext;
  const key = String(member.name);
  member.addInitializer(function () {
    const marks: Marks = marksOf(this) ?? { parts: new Map(), changes: 0, lentChanges: 0, lenders: [] };
    Object.defineProperty(this, instanceKey, { value: marks });
    const marked = marks.parts.get(key) ?? { key, rules: [] };
    marks.parts.set(key, marked);
    note(marked, this);
  });
}
