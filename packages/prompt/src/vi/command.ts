/** A finished command. `2d3fx` has the count 6, the operator `d`, the key `f` and the argument `x`. */
export interface Command {
  readonly count?: number | undefined;
  readonly operator?: string | undefined;
  readonly key: string;
  readonly argument?: string | undefined;
}

const largestCount = 99_999;
const grammar = {
  normal: /^(?<first>[1-9]\d*)?(?:(?<operator>[dcy])(?<second>[1-9]\d*)?)?(?<key>.)?(?<argument>.)?$/su,
  visual: /^(?<first>[1-9]\d*)?(?<key>.)?(?<argument>.)?$/su,
} as const;

/** Keys of normal mode that stand for an operator and a motion. */
const shorthands: Readonly<Record<string, Command>> = {
  x: { operator: 'd', key: 'l' },
  X: { operator: 'd', key: 'h' },
  D: { operator: 'd', key: '$' },
  s: { operator: 'c', key: 'l' },
  S: { operator: 'c', key: 'c' },
  C: { operator: 'c', key: '$' },
  Y: { operator: 'y', key: 'y' },
};

/** Reads the keys typed so far. It gives nothing while more are needed. */
export function readCommand(keys: string, mode: keyof typeof grammar): Command | undefined {
  const { first, operator, second, key, argument } = grammar[mode].exec(keys)?.groups ?? {};
  if (key === undefined) return undefined;
  const takesObject = operator !== undefined || mode === 'visual';
  const needsArgument = 'fFtTrg'.includes(key) || (takesObject && 'ia'.includes(key));
  if (needsArgument && argument === undefined) return undefined;
  const count =
    first || second ? Math.min(Number(first ?? 1) * Number(second ?? 1), largestCount) : undefined;
  return { count, operator, key, argument, ...(takesObject ? undefined : shorthands[key]) };
}
