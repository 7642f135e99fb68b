import { toJson } from '@virgule/schema';
import type { Plan } from './plan.js';

function byKey([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : 1;
}

function sorted(_key: string, value: unknown): unknown {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? Object.fromEntries(Object.entries(value).sort(byKey)) : value;
}

/** `Name(key=value, …)`, with `levels` components opened. What is inside a ready-made part cannot be known. */
export function identifierOf(plan: Plan, levels: number): string {
  if (plan.kind === 'given') return '<given>';
  if (plan.kind === 'param') return JSON.stringify(toJson(plan.type.toJson(plan.value)), sorted);
  if (plan.kind === 'list') return `[${plan.items.map((item) => identifierOf(item, levels)).join(', ')}]`;
  const { name, nonIdentifying } = plan.tree;
  const inputs = plan.inputs.filter(
    ([key, input]) =>
      !nonIdentifying.includes(key) &&
      (input.kind !== 'param' || (input.value !== undefined && !input.type.info.secret)),
  );
  if (levels === 0 && inputs.length > 0) return `${name}(…)`;
  return `${name}(${inputs
    .sort(byKey)
    .map(([key, input]) => `${key}=${identifierOf(input, levels - 1)}`)
    .join(', ')})`;
}
