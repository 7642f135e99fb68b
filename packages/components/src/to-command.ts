import type { Fields } from '@virgule/schema';
import type { Command, CommandOptions, Context } from '@virgule/store';
import { indexAddresses, normalizeName } from './addresses.js';
import type { Part } from './paths.js';
import { build, completePlanOf, paramsOf, planOf } from './plan.js';
import { treeOf } from './tree.js';

/** How a component becomes a command. */
export interface ComponentCommandOptions<Value> {
  /** Default: the component's name, as in `word-count`. */
  readonly name?: string;
  /** Default: the component's. */
  readonly summary?: string;
  /** What to do with the built value. Default: call its `run(ctx)` if it has one, or else return it. */
  readonly run?: (value: Awaited<Value>, ctx: Context) => unknown;
}

function runBuilt(value: unknown, ctx: unknown): unknown {
  const runnable = value as { run?: unknown } | null | undefined;
  return typeof runnable?.run === 'function' ? runnable.run(ctx) : value;
}

/** A command whose flags are the tree's parameters, under their full names and every ending that is theirs. */
export function toCommand<Value>(
  root: Part<Value> & { readonly summary?: string },
  options: ComponentCommandOptions<Value> = {},
): Command {
  const tree = treeOf(root, 'What toCommand was given');
  const index = indexAddresses(tree);
  const params = paramsOf(planOf(tree, new Map()));
  const flags = params.map(({ name, type, value, isOverridden }) => {
    const address = index.find(name);
    const key = normalizeName(name);
    const rival = index.find(key);
    if (rival !== address)
      throw new TypeError(`${tree.name}'s ${rival.name} and ${name} would both be --${key}.`);
    // A letter is shared out as names are: an owner shadows its parts, and siblings both lose it.
    const owner = name.slice(0, name.lastIndexOf('.') + 1);
    const sharers = params.filter(
      (other) => other.name !== name && other.type.info.short === type.info.short,
    );
    const keepsLetter =
      !type.info.short ||
      sharers.every((other) => other.name.startsWith(owner) && other.name.includes('.', owner.length));
    const defaulted = isOverridden ? type.default(value) : type;
    const aliases = index
      .namesOf(address)
      .filter((alias) => alias !== key && alias !== 'help' && !/^\d/.test(alias));
    return { name, key, aliases, type: keepsLetter ? defaulted : defaulted.withInfo({ short: undefined }) };
  });
  const { run = runBuilt } = options;
  const declaration: CommandOptions<Fields, Fields> = {
    name: options.name ?? normalizeName(tree.name),
    summary: options.summary ?? root.summary,
    flags: Object.fromEntries(flags.map(({ key, type }) => [key, type])),
    flagAliases: Object.fromEntries(
      flags.filter(({ aliases }) => aliases.length > 0).map(({ key, aliases }) => [key, aliases]),
    ),
    async run(values, ctx) {
      const given = flags.filter(({ key }) => Object.hasOwn(values, key) && values[key] !== undefined);
      const plan = completePlanOf(tree, new Map(given.map(({ name, key }) => [name, values[key]])));
      return run((await build(plan)) as Awaited<Value>, ctx);
    },
  };
  return declaration;
}
