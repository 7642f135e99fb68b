import type { Fields } from '@virgule/schema';
import { type AddressIndex, indexAddresses, normalizeName } from './addresses.js';
import { identifierOf } from './identifier.js';
import type { Part, Path, PathsOf, Slots } from './paths.js';
import { build, completePlanOf, type Plan } from './plan.js';
import { branchOf, isLate, type Tree, type TreeSource, treeOf, treeSourceKey } from './tree.js';
import type { Component, ComponentDeclaration } from './types.js';
import { readValues } from './values.js';
import { withParts, withValues } from './variant.js';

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
    extend(variant: { name?: string; summary?: string; parts?: object; values?: object }): unknown {
      const { name: newName = name, parts = {}, values } = variant;
      const grow: TreeSource['grow'] = (owners) =>
        withValues(withParts({ ...treeOf(made, name, owners), name: newName }, parts, owners), values);
      const late = source.isLate || Object.values(parts).some(isLate);
      return componentOf({ name: newName, isLate: late, grow }, variant.summary ?? summary);
    },
  };
  return Object.freeze(made) as Component<unknown, Path>;
}

function checkKeys(name: string, params: Fields, parts: Slots, nonIdentifying: readonly PropertyKey[]): void {
  const keys = [...Object.keys(params), ...Object.keys(parts)];
  const spelled = new Map<string, string>();
  for (const key of keys) {
    if (key === '' || key.includes('.'))
      throw new TypeError(`${name} cannot have the key "${key}": dots join paths.`);
    const twin = spelled.get(normalizeName(key));
    if (twin !== undefined) throw new TypeError(`${name}'s "${twin}" and "${key}" would answer to one name.`);
    spelled.set(normalizeName(key), key);
  }
  for (const [key, type] of Object.entries(params)) {
    if (typeof type?.fromText !== 'function')
      throw new TypeError(`${name}'s ${key} is not a type, such as t.string().`);
  }
  const unknownKey = nonIdentifying.find((key) => !keys.includes(String(key)));
  if (unknownKey !== undefined)
    throw new TypeError(`${name} has no "${String(unknownKey)}" to mark non-identifying.`);
}

/** Declares something that is built from parameters and other components. */
export function component<
  Value,
  P extends Fields = Record<never, never>,
  const S extends Slots = Record<never, never>,
>(declaration: ComponentDeclaration<Value, P, S>): Component<Value, PathsOf<P, S>> {
  const { name, summary, params = {}, parts = {}, values, nonIdentifying = [] } = declaration;
  checkKeys(name, params, parts, nonIdentifying);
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
