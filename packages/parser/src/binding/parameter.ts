import { type Conversion, type ConversionContext, dashed, type Type } from '@virgule/schema';

/** A slot stands between keywords; a scope flag belongs to a group around the command; a global one, to argv. */
export type ParameterKind = 'slot' | 'argument' | 'flag' | 'scope-flag' | 'global-flag';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** An argument or flag. */
export interface Parameter {
  /** Its key among the values. */
  readonly key: string;
  readonly kind: ParameterKind;
  readonly type: Type<unknown>;
  /** Its key as it is typed, such as `dry-run`. */
  readonly name: string;
  /** The same with its dashes: `--dry-run`. */
  readonly flag: string;
  /** Its other dashed names. */
  readonly aliases: readonly string[];
  /** Whether a line that leaves it out is refused. */
  readonly required: boolean;
  /** Gives its default, as help shows it. */
  readonly fallback: (() => unknown) | undefined;
  /** Its value from its environment variable, if it has one that is set. */
  fromEnvironment(env: Environment | undefined, context: ConversionContext): Conversion<unknown> | undefined;
  /** Its value when nothing gives one. A refusal means that it is missing after all. */
  fromNothing(): Conversion<unknown> | undefined;
}

const alwaysFalse = (): boolean => false;
const emptyList = (): unknown[] => [];

const noAliases: readonly string[] = [];

export class DeclaredParameter implements Parameter {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly required: boolean;
  readonly fallback: (() => unknown) | undefined;

  constructor(
    readonly key: string,
    readonly kind: ParameterKind,
    readonly type: Type<unknown>,
    aliases: readonly string[] | undefined,
  ) {
    const { info } = type;
    let { fallback } = info;
    if (!info.optional && kind !== 'argument' && kind !== 'slot') {
      if (info.kind === 'boolean') fallback = alwaysFalse;
      else if (info.kind === 'list' && type.fromWords([]).ok) fallback = emptyList;
    }
    this.name = dashed(key);
    this.aliases = aliases?.map((alias) => `--${dashed(alias)}`) ?? noAliases;
    this.required = !info.optional && !fallback && kind !== 'global-flag';
    this.fallback = fallback;
  }

  get flag(): string {
    return `--${this.name}`;
  }

  fromEnvironment(env: Environment | undefined, context: ConversionContext): Conversion<unknown> | undefined {
    const variable = this.type.info.env;
    const text = variable === undefined ? undefined : env?.[variable];
    // `NAME= app` is how a shell turns a variable off for one run.
    return typeof text === 'string' && text !== '' ? this.type.fromText(text, context) : undefined;
  }

  fromNothing(): Conversion<unknown> | undefined {
    const { type, fallback } = this;
    if (type.info.whenLeftOut) return type.info.whenLeftOut();
    // Another library's schema may turn `false` into something else. A JSON Schema cannot, so ajv is spared.
    if (fallback === alwaysFalse && !type.info.compile) return type.fromJson(false);
    return fallback && { ok: true, value: fallback() };
  }
}

export const isPositional = ({ kind }: Parameter): boolean => kind === 'argument' || kind === 'slot';

/** Whether it gathers a value from each time that it is given. */
export function isRepeatable({ type: { info } }: Parameter): boolean {
  return info.kind === 'list' || info.kind === 'rest' || info.kind === 'pairs';
}

/** Whether its name alone is all that it needs. */
export const isSwitch = ({ type: { info } }: Parameter): boolean =>
  info.kind === 'boolean' || info.kind === 'count';

/** What messages call it. */
export const titleOf = (parameter: Parameter): string =>
  isPositional(parameter) ? `<${parameter.name}>` : parameter.flag;
