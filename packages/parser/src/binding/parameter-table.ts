import type { Fields } from '@virgule/schema';
import { checkNames, findByName } from './names.js';
import { DeclaredParameter, type Parameter, type ParameterKind } from './parameter.js';
import type { SignatureOptions } from './signature.js';

function checkOrder(positionals: readonly Parameter[]): void {
  const greedy = positionals.findIndex(({ type }) => type.info.kind === 'rest' || type.info.kind === 'text');
  const after = greedy < 0 ? undefined : positionals[greedy + 1];
  if (after) {
    const { key } = positionals[greedy] as Parameter;
    throw new TypeError(`"${key}" takes the rest of the line, so "${after.key}" cannot come after it.`);
  }
}

/** A command's own arguments and flags, sorted by how a line gives them. */
export class ParameterTable {
  readonly parameters: Parameter[] = [];
  /** The arguments that words fill in order. Pairs are known by their form instead. */
  readonly positionals: Parameter[] = [];
  readonly pairs: Parameter | undefined;
  readonly catchAllFlag: Parameter | undefined;

  constructor({ args, flags, slots, aliases, flagKind, gather }: SignatureOptions) {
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
