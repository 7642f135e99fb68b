import type { Fields } from '@virgule/schema';
import { componentError } from './component-error.js';

/** A component with its parts in place. Immutable, so trees share their branches. */
export interface Tree {
  readonly name: string;
  readonly params: Fields;
  readonly parts: ReadonlyMap<string, Branch>;
  /** By full name from here. */
  readonly overrides: ReadonlyMap<string, unknown>;
  readonly nonIdentifying: readonly PropertyKey[];
  create(inputs: Record<string, unknown>): unknown;
}

export type Branch = Tree | readonly Tree[];

/** How a component gives its tree. `owners` are the components that are waiting for it. */
export interface TreeSource {
  readonly name: string;
  /** Set when a function gives one of its parts, so the tree must wait until it is used. */
  readonly isLate: boolean;
  grow(owners: readonly TreeSource[]): Tree;
}

/** Shared between versions of this package, whose components may meet. */
export const treeSourceKey = Symbol.for('virgule.components.growth');

export function treeSourceOf(value: unknown): TreeSource | undefined {
  return (value as { [treeSourceKey]?: TreeSource } | null | undefined)?.[treeSourceKey];
}

export function isList(branch: Branch): branch is readonly Tree[] {
  return Array.isArray(branch);
}

export function isLate(slot: unknown): boolean {
  return Array.isArray(slot)
    ? slot.some(isLate)
    : typeof slot === 'function' || treeSourceOf(slot)?.isLate === true;
}

/** The tree of a component. `what` names it if it is not one. */
export function treeOf(part: unknown, what: string, owners: readonly TreeSource[] = []): Tree {
  const source = treeSourceOf(typeof part === 'function' ? part() : part);
  if (!source) throw new TypeError(`${what} is not a component.`);
  if (owners.includes(source)) {
    const names = [...owners.slice(owners.indexOf(source)), source].map(({ name }) => name);
    throw componentError(
      'failed',
      `These parts form a cycle: ${names.join(' → ')}.`,
      'Remove one of them from its owner.',
    );
  }
  return source.grow(owners);
}

export function branchOf(slot: unknown, what: string, owners: readonly TreeSource[]): Branch {
  return Array.isArray(slot) ? slot.map((part) => treeOf(part, what, owners)) : treeOf(slot, what, owners);
}

/** A copy of `within` with `branch` at `path`. */
export function replaceBranch(within: Branch, [key, ...rest]: readonly string[], branch: Branch): Branch {
  if (key === undefined) return branch;
  if (isList(within))
    return within.map((item, index) =>
      String(index) === key ? (replaceBranch(item, rest, branch) as Tree) : item,
    );
  const parts = [...within.parts].map(
    ([name, part]) => [name, name === key ? replaceBranch(part, rest, branch) : part] as const,
  );
  return { ...within, parts: new Map(parts) };
}
