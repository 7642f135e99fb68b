import type { Parameter } from '@virgule/parser';
import type { Completer, Type } from '@virgule/schema';
import type { Offer } from '../api/inspection.js';
import { slotKeys } from '../declare/names.js';
import { isShown } from '../tree/access.js';
import { targetsFrom } from '../tree/list.js';
import type { Target } from '../tree/target.js';
import { type MatchState, peekAt, type Tree } from '../tree/walk.js';

/** A completer that `store.complete` added. */
export interface AddedCompleter {
  /** The command's whole name. */
  readonly command: string;
  /** The argument or flag that it is for; nothing for all of them. */
  readonly key: string | undefined;
  readonly completer: Completer;
}

/** What every offer of a value at one cursor shares. */
export interface ValueOptions {
  readonly added: readonly AddedCompleter[];
  readonly write: Offer['write'];
}

/** The types that have candidates of their own. */
function leavesOf(type: Type<unknown>): Type<unknown>[] {
  const { members, completer } = type.info;
  return members && !completer ? members.flatMap(leavesOf) : [type];
}

/** Where a parameter's values come from. `type` is that of the part at the cursor, such as a list's item. */
export function valueOffers(
  target: Target | undefined,
  parameter: Parameter,
  type: Type<unknown>,
  { added, write }: ValueOptions,
): Offer[] {
  const { secret, completer: own, kind } = parameter.type.info;
  if (secret) return [];
  const name = parameter.key;
  const types = own && kind !== 'pairs' ? [parameter.type] : leavesOf(type);
  const fromStore = added.filter(({ command, key = name }) => command === target?.name && key === name);
  const completers = [...fromStore.map(({ completer }) => completer), target?.entry.declared.complete];
  return [
    ...types.flatMap((leaf) => {
      const { completer, paths } = leaf.info;
      return completer || paths ? [{ name, write, type: leaf, completer }] : [];
    }),
    ...completers.flatMap((completer) => (completer ? [{ name, write, completer }] : [])),
  ];
}

/** The values for a slot, from every shown command that has one next. */
export function slotOffers(tree: Tree, states: readonly MatchState[], options: ValueOptions): Offer[] {
  // Commands that share a slot often share its completer, which is asked once.
  const bySource = new Map<unknown, Offer>();
  for (const state of states) {
    const { slot } = state.node;
    for (const target of slot ? targetsFrom(tree, peekAt(state, slot), 'any') : []) {
      const { path, signature } = target.entry.shape;
      const key = slotKeys(path)[state.slots.length];
      const parameter = signature.parameters.find((one) => one.key === key);
      if (!parameter || !isShown(tree, target)) continue;
      for (const offer of valueOffers(target, parameter, parameter.type, options)) {
        const source = offer.completer ?? offer.type;
        if (!bySource.has(source)) bySource.set(source, offer);
      }
    }
  }
  return [...bySource.values()];
}
