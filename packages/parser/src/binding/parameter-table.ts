import type { Fields } from '@virgule/schema';
import { checkNames, findByName } from './names.js';
import { DeclaredParameter, type Parameter, type ParameterKind } from './parameter.js';
import { type RelationRules, relationRulesOf } from './relations.js';
import type { SignatureOptions } from './signature.js';

/** Nothing can follow a text. After a rest, words are counted from the end, so each argument there takes exactly one. */
function checkOrder(positionals: readonly Parameter[]): void {
  const isGreedy = ({ type }: Parameter): boolean => type.info.kind === 'rest' || type.info.kind === 'text';
  const greedy = positionals.find(isGreedy);
  if (!greedy) return;
  const isText = greedy.type.info.kind === 'text';
  const after = positionals
    .slice(positionals.indexOf(greedy) + 1)
    .find((one) => isText || isGreedy(one) || !one.required);
  if (!after) return;
  const unless = isText || isGreedy(after) ? '' : ' unless it is required';
  throw new TypeError(
    `"${greedy.key}" takes the rest of the line, so "${after.key}" cannot come after it${unless}.`,
  );
}

/** A command's own arguments and flags, sorted by how a line gives them. */
export class ParameterTable {
  readonly parameters: Parameter[] = [];
  /** The arguments that words fill in order. Pairs are known by their form instead. */
  readonly positionals: Parameter[] = [];
  readonly pairs: Parameter | undefined;
  readonly catchAllFlag: Parameter | undefined;

  readonly passThrough: boolean;
  readonly rules: RelationRules | undefined;

  constructor(options: SignatureOptions) {
    const {
      args,
      flags,
      slots,
      aliases,
      flagKind,
      gather,
      passThrough = false,
      conflicts,
      implies,
    } = options;
    const add = (fields: Fields | undefined, kind: ParameterKind): void => {
      for (const key in fields) {
        const isSlot = kind === 'argument' && slots?.includes(key);
        const others = aliases && Object.hasOwn(aliases, key) ? aliases[key] : undefined;
        this.parameters.push(
          new DeclaredParameter(key, isSlot ? 'slot' : kind, fields[key] as Fields[string], others),
        );
      }
    };
    add(args, 'argument');
    add(flags, flagKind ?? 'flag');
    for (const parameter of this.parameters) {
      if (parameter.key === gather) this.catchAllFlag = parameter;
      if (parameter.kind !== 'argument') continue;
      if (parameter.type.info.kind === 'pairs') this.pairs ??= parameter;
      else this.positionals.push(parameter);
    }
    checkNames(this.parameters);
    if (this.positionals.length > 1) checkOrder(this.positionals);
    if (passThrough && this.positionals.length === 0)
      throw new TypeError('passThrough needs an argument, such as t.rest(t.string()), to take the words.');
    this.passThrough = passThrough;
    this.rules =
      conflicts || implies ? relationRulesOf(this.parameters, conflicts ?? [], implies ?? {}) : undefined;
    for (const key in aliases) {
      if (!this.parameters.some((parameter) => parameter.key === key)) {
        throw new TypeError(`There are other names for "${key}", but no such argument or flag.`);
      }
    }
  }

  find(name: string): Parameter | undefined {
    return this.catchAllFlag ? undefined : findByName(this.parameters, name);
  }
}
