import { dashed } from '@virgule/schema';
import { collection, group, type Member } from '@virgule/store';
import { classMarkOf, isMarked, type Marks, type MemberMarks, marksOf } from './marks.js';
import { namesFor, titleOf } from './names.js';

/** Throws unless a value has decorators. */
export function checkMarked(value: unknown): asserts value is object {
  if (isMarked(value)) return;
  throw new TypeError(
    `${titleOf(value)} has no commands. Mark its methods with @command(), or use the class that decorate() returns.`,
  );
}

export const membersOf = (instance: object): MemberMarks[] => [...(marksOf(instance)?.parts.values() ?? [])];

/** An instance's commands, settings and delegates by key. `isWhole` makes a class that is one command the default. */
export function declaredBy(instance: unknown, isWhole: boolean): Map<string, Member> {
  checkMarked(instance);
  const single = classMarkOf(instance, 'command')?.declare(instance, isWhole);
  const members = new Map(single ? [['run', single]] : []);
  for (const { key, declare, rules, bare } of membersOf(instance)) {
    if (declare) members.set(key, declare());
    else if (bare && rules.length > 0 && !members.has(key)) {
      throw new TypeError(
        `${titleOf(instance)} has @validate on "${key}", which is no command. Add @command() or @delegate() to it.`,
      );
    }
  }
  return members;
}

/** The name that a class gives itself. */
export function nameOf(instance: unknown): string {
  checkMarked(instance);
  const { name } = classMarkOf(instance, 'program') ?? classMarkOf(instance, 'command') ?? {};
  return name ?? dashed(instance.constructor.name);
}

/** Changes whenever the members of an instance may have. */
function revisionOf(instance: unknown): number {
  const marks = isMarked(instance) ? marksOf(instance) : undefined;
  if (marks?.lenders.some(([lender, changes]) => lender.changes !== changes)) {
    marks.lenders = [];
    marks.lentChanges++;
  }
  return marks ? marks.changes + marks.lentChanges : 0;
}

/** The options of a scope that holds all that an instance offers, read when it is first needed. */
export function scopeOptionsFor(make: () => unknown, isWhole: boolean) {
  return {
    data: make,
    revision: ({ data }: { readonly data: unknown }): number => revisionOf(data),
    children: ({ data }: { readonly data: unknown }): Member[] => {
      const members = declaredBy(data, isWhole).values();
      const seen = new Set([data as object]);
      const all = [...members, ...childrenOf(data as object, seen)];
      const [marks, ...lenders] = [...seen].map(marksOf);
      if (marks)
        marks.lenders = lenders.flatMap((one) => (one ? [[one, one.changes] as [Marks, number]] : []));
      return all;
    },
  };
}

/** The children in a Map, record, list or Set, by name; nothing if the value is itself one child. */
function entriesOf(held: object): [string, unknown][] | undefined {
  if (isMarked(held)) return undefined;
  const tag = Object.prototype.toString.call(held);
  if (tag === '[object Map]')
    return Array.from(held as Map<unknown, unknown>, ([key, one]) => [String(key), one]);
  if (Symbol.iterator in held) {
    return Array.from(held as Iterable<unknown>, (one, at) => [
      isMarked(one) ? nameOf(one) : String(at),
      one,
    ]);
  }
  return [null, Object.prototype].includes(Object.getPrototypeOf(held)) ? Object.entries(held) : undefined;
}

function childGroup(child: unknown, options: { readonly name: string; readonly category?: string }): Member {
  const summary = isMarked(child) ? classMarkOf(child, 'program')?.description : undefined;
  return group({ ...options, summary, ...scopeOptionsFor(() => child, true) });
}

/** A flat child's members. They are mounted beside its parent's, so that a clash is found. */
function flatMembers(
  child: unknown,
  name: string,
  category: string | undefined,
  seen: Set<object>,
): Member[] {
  if (seen.has(child as object)) return [];
  try {
    const commands = [...declaredBy(child, false).values()];
    seen.add(child as object);
    return [
      collection({ name, category, data: () => child, commands }),
      ...childrenOf(child as object, seen),
    ];
  } catch (thrown) {
    // The store reports what a scope's `children` throws, and the rest of the tree stands.
    const children = (): never => {
      throw thrown;
    };
    return [collection({ name, children })];
  }
}

function childrenOf(instance: object, seen: Set<object>): Member[] {
  return membersOf(instance).flatMap(({ key, holds }) => {
    const held: unknown = holds && Reflect.get(instance, key);
    if (!holds || held === undefined || held === null) return [];
    const { name, flat, category } = holds;
    const entries = entriesOf(Object(held))?.filter(([, child]) => child !== undefined && child !== null);
    if (flat)
      return (entries ?? [[key, held]]).flatMap(([own, child]) => flatMembers(child, own, category, seen));
    if (!entries) return [childGroup(held, { ...namesFor(key, holds), category })];
    const groups = entries.map(([own, child]) => childGroup(child, { name: own, category }));
    return name === undefined ? groups : [group({ name, category, children: () => groups })];
  });
}
