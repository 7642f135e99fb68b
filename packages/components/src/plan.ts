import type { Type } from '@virgule/schema';
import { componentError } from './component-error.js';
import { type Branch, isList, type Tree } from './tree.js';
import { checkValue } from './values.js';

/** A tree with its values chosen and nothing yet created. */
export type Plan =
  | {
      readonly kind: 'param';
      readonly name: string;
      readonly type: Type<unknown>;
      readonly value: unknown;
      readonly isOverridden: boolean;
    }
  | { readonly kind: 'given'; readonly value: unknown }
  | { readonly kind: 'list'; readonly items: readonly Plan[] }
  | { readonly kind: 'tree'; readonly tree: Tree; readonly inputs: readonly (readonly [string, Plan])[] };

/** The explicit value wins, then the outermost override, then the default. `explicit` is checked, by full name. */
export function planOf(root: Tree, explicit: ReadonlyMap<string, unknown>): Plan {
  const chosen = new Map(explicit);
  const planAt = (path: readonly string[], what: { type: Type<unknown> } | { branch: Branch }): Plan => {
    const name = path.join('.');
    const isOverridden = chosen.has(name);
    // An override is checked again, since its part may have been swapped for another.
    const value =
      isOverridden && !explicit.has(name)
        ? checkValue({ path, name, ...what }, chosen.get(name))
        : chosen.get(name);
    if ('type' in what) {
      return {
        kind: 'param',
        name,
        type: what.type,
        isOverridden,
        value: isOverridden ? value : what.type.info.fallback?.(),
      };
    }
    if (isOverridden) {
      const unused = [...explicit.keys()].find((key) => key.startsWith(`${name}.`));
      if (unused === undefined) return { kind: 'given', value };
      throw componentError(
        'duplicate-argument',
        `${unused} cannot be set, because ${name} is ready-made.`,
        'Give one or the other.',
      );
    }
    const { branch } = what;
    if (isList(branch)) {
      return {
        kind: 'list',
        items: branch.map((item, index) => planAt([...path, String(index)], { branch: item })),
      };
    }
    for (const [inner, override] of branch.overrides) {
      const full = [...path, inner].join('.');
      if (!chosen.has(full)) chosen.set(full, override);
    }
    const params = Object.entries(branch.params).map(
      ([key, type]) => [key, planAt([...path, key], { type })] as const,
    );
    const parts = [...branch.parts].map(
      ([key, part]) => [key, planAt([...path, key], { branch: part })] as const,
    );
    return { kind: 'tree', tree: branch, inputs: [...params, ...parts] };
  };
  return planAt([], { branch: root });
}

/** The parameters that a plan uses, which leaves out those of ready-made parts. */
export function paramsOf(plan: Plan): Extract<Plan, { kind: 'param' }>[] {
  if (plan.kind === 'tree') return plan.inputs.flatMap(([, input]) => paramsOf(input));
  return plan.kind === 'list' ? plan.items.flatMap(paramsOf) : plan.kind === 'param' ? [plan] : [];
}

/** Throws unless every required parameter has a value. */
export function completePlanOf(root: Tree, explicit: ReadonlyMap<string, unknown>): Plan {
  const plan = planOf(root, explicit);
  const missing = paramsOf(plan).filter(({ type, value }) => value === undefined && !type.info.optional);
  if (missing.length === 0) return plan;
  const hint = `Give ${missing.map(({ name, type }) => `${name} (${type.info.label})`).join(', ')}.`;
  throw componentError(
    'missing-argument',
    `${root.name} has no value for ${missing.map(({ name }) => name).join(', ')}.`,
    hint,
  );
}

/** Creates each part, in the order declared, before its owner. */
export function build(plan: Plan): unknown {
  if (plan.kind === 'list') return plan.items.map(build);
  if (plan.kind !== 'tree') return plan.value;
  return plan.tree.create(Object.fromEntries(plan.inputs.map(([key, input]) => [key, build(input)])));
}
