import type { Fields } from '@virgule/schema';
import type { Line } from '../line/line.js';
import type { Word } from '../words/word.js';
import { type Binding, type BindOptions, bind } from './bind.js';
import { checkNames, findByName } from './names.js';
import { OwnParameter, type Parameter, type ParameterKind } from './parameter.js';
import { readFlag } from './read-flag.js';

/** What a command takes. */
export interface SignatureOptions {
  /** By position, in this order, or by name. */
  readonly args?: Fields;
  /** By name only. */
  readonly flags?: Fields;
  /** The keys of `args` whose words are found elsewhere and handed to `bind`. */
  readonly slots?: readonly string[];
  /** Further names, by the key that they stand for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** What the flags are to the commands that are bound with this signature among their `outer` ones. */
  readonly flagKind?: 'scope-flag' | 'global-flag';
  /** The key of a `t.pairs` flag that gathers every dashed name. Nothing else answers to a name then. */
  readonly gather?: string;
}

/** Arguments and flags, ready to take their values from a line. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  /** The parameter that answers to a dashed name, such as `--dry_run` or `-n`. */
  find(name: string): Parameter | undefined;
  /** Where the line goes on after the flag at `word` and its value; nothing if `word` is not a flag of these. */
  skipFlag(line: Line, word: Word): number | undefined;
  /** Reads a line's words, up to its end or an operator, into typed values. It never throws. */
  bind(line: Line, options?: BindOptions): Binding;
}

function checkOrder(positionals: readonly Parameter[]): void {
  const greedy = positionals.findIndex(({ type }) => type.info.kind === 'rest' || type.info.kind === 'text');
  const after = greedy < 0 ? undefined : positionals[greedy + 1];
  if (after) {
    const { key } = positionals[greedy] as Parameter;
    throw new TypeError(`"${key}" takes the rest of the line, so "${after.key}" cannot come after it.`);
  }
}

export class OwnSignature implements Signature {
  readonly parameters: Parameter[] = [];
  /** The arguments that words fill in order. Pairs are known by their form instead. */
  readonly positionals: Parameter[] = [];
  readonly pairs: Parameter | undefined;
  readonly gatherer: Parameter | undefined;

  constructor({ args, flags, slots, aliases, flagKind, gather }: SignatureOptions) {
    const add = (fields: Fields | undefined, kind: ParameterKind): void => {
      for (const key in fields) {
        const isSlot = kind === 'argument' && slots?.includes(key);
        const others = aliases && Object.hasOwn(aliases, key) ? aliases[key] : undefined;
        this.parameters.push(
          new OwnParameter(key, isSlot ? 'slot' : kind, fields[key] as Fields[string], others),
        );
      }
    };
    add(args, 'argument');
    add(flags, flagKind ?? 'flag');
    for (const parameter of this.parameters) {
      if (parameter.key === gather) this.gatherer = parameter;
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
    return this.gatherer ? undefined : findByName(this.parameters, name);
  }

  skipFlag(line: Line, word: Word): number | undefined {
    const flag = readFlag(line, word, this, []);
    return flag && flag.unknown === undefined ? flag.next : undefined;
  }

  bind(line: Line, options: BindOptions = {}): Binding {
    return bind(this, line, options);
  }
}

/** Prepares arguments and flags for binding. Throws if two answer to one name, or if their order cannot work. */
export function createSignature(options: SignatureOptions): Signature {
  return new OwnSignature(options);
}
