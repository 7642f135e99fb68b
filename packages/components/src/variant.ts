import type { Fields } from '@virgule/schema';
import { indexAddresses } from './addresses.js';
import { checkKeys } from './keys.js';
import { branchOf, isList, replaceBranch, type Tree, type TreeSource } from './tree.js';
import { readValues } from './values.js';

/** What a variant adds to its base, or puts in place of its `create`. */
export interface Additions {
  readonly params?: Fields;
  readonly nonIdentifying?: readonly PropertyKey[];
  readonly create?: (inputs: Record<string, unknown>, base: Tree['create']) => unknown;
}

export function withAdditions(base: Tree, { params = {}, nonIdentifying = [], create }: Additions): Tree {
  const known = [...Object.keys(base.params), ...base.parts.keys()];
  const taken = Object.keys(params).find((key) => known.includes(key));
  if (taken !== undefined)
    throw new TypeError(`${base.name} already has "${taken}". To change a default, use "values".`);
  checkKeys(base.name, params, known, nonIdentifying);
  return {
    ...base,
    params: { ...base.params, ...params },
    nonIdentifying: [...base.nonIdentifying, ...nonIdentifying],
    create: create ? (inputs) => create(inputs, base.create) : base.create,
  };
}

/** The tree with more overrides, which beat those that it had. */
export function withValues(tree: Tree, values: object | undefined): Tree {
  if (!values) return tree;
  return { ...tree, overrides: new Map([...tree.overrides, ...readValues(values, indexAddresses(tree))]) };
}

/** The tree with parts swapped. Shorter names go first, so that `db.log` is the log of the new `db`. */
export function withParts(base: Tree, swaps: object, owners: readonly TreeSource[]): Tree {
  const depthOf = (name: string): number => name.split(/[._]/).length;
  const swapped = new Map<string, string>();
  let tree = base;
  for (const [name, slot] of Object.entries(swaps).sort(([a], [b]) => depthOf(a) - depthOf(b))) {
    const address = indexAddresses(tree).find(name);
    const what = `${tree.name}'s ${address.name}`;
    if (!address.branch) throw new TypeError(`${what} is a parameter, not a part. Set it under "values".`);
    const isWithin = (other: string): boolean => `${other}.`.startsWith(`${address.name}.`);
    const undone = [...swapped].find(([earlier]) => isWithin(earlier));
    if (undone)
      throw new TypeError(`${what} is swapped twice, by "${undone[1]}" and by "${name}". Use full names.`);
    const branch = branchOf(slot, what, owners);
    if (isList(branch) !== isList(address.branch)) {
      throw new TypeError(
        `${what} takes ${isList(branch) ? 'one component, not a list' : 'a list of components'}.`,
      );
    }
    swapped.set(address.name, name);
    // A ready-made part would hide the new one, and a list's positions mean nothing in another list.
    const isStale = (key: string): boolean => (isList(branch) ? isWithin(key) : key === address.name);
    const overrides = new Map([...tree.overrides].filter(([key]) => !isStale(key)));
    tree = replaceBranch({ ...tree, overrides }, address.path, branch) as Tree;
  }
  return tree;
}
