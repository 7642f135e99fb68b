import type { Fields } from '@virgule/schema';
import { type AddressIndex, indexAddresses } from './addresses.js';
import { identifierOf } from './identifier.js';
import { checkKeys } from './keys.js';
import type { Part, Path, PathsOf, Slots } from './paths.js';
import { build, completePlanOf, type Plan } from './plan.js';
import { branchOf, isLate, type Tree, type TreeSource, treeOf, treeSourceKey } from './tree.js';
import type { Component, ComponentDeclaration } from './types.js';
import { readValues } from './values.js';
import { type Additions, withAdditions, withParts, withValues } from './variant.js';

function componentOf(recipe: TreeSource, summary: string | undefined): Component<unknown, Path> {
  const { name } = recipe;
  let tree: Tree | undefined;
  let index: AddressIndex | undefined;
  const source: TreeSource = { ...recipe, grow: (owners) => (tree ??= recipe.grow([...owners, source])) };
  // An author's mistake shows at definition, where it can.
  if (!source.isLate) source.grow([]);

  const planFor = (values: object = {}): Plan => {
    const root = source.grow([]);
    index ??= indexAddresses(root);
    return completePlanOf(root, readValues(values, index));
  };
  const made = {
    [treeSourceKey]: source,
    name,
    summary,
    resolve: (values?: object) => build(planFor(values)),
    identify(values?: object) {
      const plan = planFor(values);
      return { name, short: identifierOf(plan, 1), full: identifierOf(plan, Infinity) };
    },
    extend(
      variant: { name?: string; summary?: string; parts?: object; values?: object } & Additions,
    ): unknown {
      const { name: newName = name, parts = {}, values } = variant;
      const grow: TreeSource['grow'] = (owners) =>
        withValues(
          withParts(withAdditions({ ...treeOf(made, name, owners), name: newName }, variant), parts, owners),
          values,
        );
      const late = source.isLate || Object.values(parts).some(isLate);
      return componentOf({ name: newName, isLate: late, grow }, variant.summary ?? summary);
    },
  };
  return Object.freeze(made) as Component<unknown, Path>;
}

/** Declares something that is built from parameters and other components. */
export function component<
  Value,
  P extends Fields = Record<never, never>,
  const S extends Slots = Record<never, never>,
>(declaration: ComponentDeclaration<Value, P, S>): Component<Value, PathsOf<P, S>> {
  const { name, summary, params = {}, parts = {}, values, nonIdentifying = [] } = declaration;
  checkKeys(name, params, Object.keys(parts), nonIdentifying);
  const create: Tree['create'] = (inputs) => declaration.create(inputs as never);
  const grow: TreeSource['grow'] = (owners) => {
    const branches = Object.entries(parts).map(
      ([key, slot]) => [key, branchOf(slot, `${name}'s ${key}`, owners)] as const,
    );
    return withValues(
      { name, params, parts: new Map(branches), overrides: new Map(), nonIdentifying, create },
      values,
    );
  };
  return componentOf({ name, isLate: Object.values(parts).some(isLate), grow }, summary) as never;
}

/** A list of parts that each build a `Value`. It is empty unless some are given, and a variant can fill it. */
export function listOf<Value>(...parts: readonly Part<Value>[]): readonly Part<Value>[] {
  return parts;
}
