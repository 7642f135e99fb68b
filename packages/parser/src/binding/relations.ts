import { didYouMean, suggest } from '@virgule/schema';
import type { Parameter } from './parameter.js';

/** What follows from the parameters that were given. */
export interface Relations {
  /** Two that exclude each other, in the order that they were given. */
  readonly conflict: readonly [Parameter, Parameter] | undefined;
  /** The values that are set for parameters that were not given. */
  readonly implied: ReadonlyMap<Parameter, unknown>;
}

/** `conflicts` and `implies`, with their keys looked up and their values checked. */
export interface RelationRules {
  readonly conflicts: readonly (readonly Parameter[])[];
  readonly implies: ReadonlyMap<Parameter, readonly (readonly [Parameter, () => unknown])[]>;
}

/** Throws if a key names no parameter, or an implied value does not fit its type. */
export function relationRulesOf(
  parameters: readonly Parameter[],
  conflicts: readonly (readonly string[])[],
  implies: Readonly<Record<string, object | undefined>>,
): RelationRules {
  const named = (key: string): Parameter => {
    const parameter = parameters.find((one) => one.key === key);
    if (parameter) return parameter;
    const guess =
      didYouMean(
        suggest(
          key,
          parameters.map((one) => one.key),
        ),
      ) ?? '';
    throw new TypeError(
      `"${key}" is named in conflicts or implies, but is no argument or flag. ${guess}`.trim(),
    );
  };
  const groupOf = (keys: readonly string[]): Parameter[] => {
    if (Array.isArray(keys) && new Set(keys).size > 1) return keys.map(named);
    throw new TypeError("Each conflict is a list of two keys or more, as in [['json', 'csv']].");
  };
  const implicationOf = ([key, value]: [string, unknown]): [Parameter, () => unknown] => {
    const parameter = named(key);
    try {
      return [parameter, parameter.type.default(value).info.fallback as () => unknown];
    } catch (cause) {
      throw new TypeError(
        `The value implied for "${key}" does not fit its type, ${parameter.type.info.label}.`,
        { cause },
      );
    }
  };
  return {
    conflicts: conflicts.map(groupOf),
    implies: new Map(
      Object.entries(implies).map(([key, values]) => [
        named(key),
        Object.entries(values ?? {}).map(implicationOf),
      ]),
    ),
  };
}

/** A switch that is turned off says nothing, unless it is on by default, as with `--no-color`. */
function isInEffect({ type, fallback }: Parameter, value: unknown): boolean {
  if (type.info.kind === 'boolean') return value !== false || fallback?.() === true;
  return type.info.kind !== 'count' || value !== 0;
}

/** An implied value implies nothing further, and conflicts with nothing. Of two, the one given later wins. */
export function relate(rules: RelationRules | undefined, given: ReadonlyMap<Parameter, unknown>): Relations {
  const active = [...given]
    .filter(([parameter, value]) => isInEffect(parameter, value))
    .map(([parameter]) => parameter);
  const clash = rules?.conflicts
    .map((group) => active.filter((one) => group.includes(one)))
    .find(({ length }) => length > 1);
  const implied = active
    .flatMap((parameter) => rules?.implies.get(parameter) ?? [])
    .filter(([other]) => !given.has(other));
  return {
    conflict: clash && [clash[0] as Parameter, clash[1] as Parameter],
    implied: new Map(implied.map(([parameter, make]) => [parameter, make()])),
  };
}
