import { didYouMean, suggest } from '@virgule/schema';
import { type Layer, type LoadContext, variablesOf } from '../core/load-context.js';
import { variableName } from '../core/names.js';

/** What to say of a variable that has the app's prefix and is none of its own. Nothing if it lacks the prefix. */
export function unknownVariable(
  variable: string,
  { prefix, keys }: Pick<LoadContext, 'prefix' | 'keys'>,
): { warning: string; isNearMiss: boolean } | undefined {
  const start = `${variableName(prefix, '')}_`;
  if (!prefix || !variable.toUpperCase().startsWith(start)) return undefined;
  const names = [...keys.values()].map((key) => variableName('', key));
  const near = didYouMean(suggest(variable.slice(start.length), names).map((name) => start + name));
  const warning = `${JSON.stringify(variable)} is not a known variable.${near ? ` ${near}` : ''}`;
  return { warning, isNearMiss: near !== undefined };
}

export function environmentLayer(context: LoadContext): Layer {
  const { env, keys, warnings } = context;
  const layer: Layer = new Map();
  const used = new Set<string>();
  for (const key of keys.values()) {
    const labels = variablesOf(key, context).filter((variable) => env[variable] !== undefined);
    const [label] = labels;
    if (label === undefined) continue;
    layer.set(key, { given: env[label], source: { kind: 'env', label } });
    for (const variable of labels) used.add(variable.toUpperCase());
  }
  const listed = Object.keys(env);
  for (const variable of listed) {
    const capitals = variable.toUpperCase();
    // Windows finds a variable by any case of its name, and lists it as it was set.
    if (used.has(capitals) && (variable === capitals || !listed.includes(capitals))) continue;
    const unknown = unknownVariable(variable, context);
    // Apps read other variables of their own, so only a near miss is worth a word.
    if (unknown?.isNearMiss && env[variable] !== undefined) warnings.push(unknown.warning);
  }
  return layer;
}
