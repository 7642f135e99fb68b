// A command's `conflicts`, `implies` and `passThrough` in words. Hidden parameters stay out of them.
import type { Parameter } from '@virgule/parser';
import { mask } from '../base/hide-text.js';
import { textOf } from '../base/value-text.js';
import type { Entry } from '../tree/node.js';

type Declared = Pick<Entry, 'declared' | 'shape'>;

/** A sentence, and the parameters that it is a rule for. */
interface Relation {
  readonly sentence: string;
  readonly about: readonly Parameter[];
}

export function relationsOf(
  { declared, shape }: Declared,
  titleOf: (parameter: Parameter) => string,
): Relation[] {
  const { conflicts = [], implies = {} } = declared;
  const shown = (keys: readonly string[]): Parameter[] =>
    keys.flatMap((key) =>
      shape.signature.parameters.filter((one) => one.key === key && !one.type.info.hidden),
    );
  const exclusions = conflicts
    .map(shown)
    .filter(({ length }) => length > 1)
    .map((about) => ({ about, sentence: `Give at most one of: ${about.map(titleOf).join(', ')}.` }));
  const implications = shown(Object.keys(implies)).flatMap((cause) => {
    const values = implies[cause.key] ?? {};
    return shown(Object.keys(values)).map((effect) => {
      const value = effect.type.info.secret ? mask : textOf(effect.type, values[effect.key]);
      return {
        about: [cause],
        sentence: `${titleOf(cause)} sets ${titleOf(effect)} to ${value}, unless that is given.`,
      };
    });
  });
  return [...exclusions, ...implications];
}

const typedTitleOf = ({ kind, name, flag }: Parameter): string => (kind === 'flag' ? flag : `<${name}>`);

/** The rules for someone who types the command. */
export function lineRulesOf(entry: Declared): string[] {
  const { passThrough, conflicts, implies } = entry.declared;
  const rules = conflicts || implies ? relationsOf(entry, typedTitleOf).map(({ sentence }) => sentence) : [];
  return passThrough
    ? [...rules, 'Flags go first: from the first argument on, every word is passed on as it is.']
    : rules;
}
