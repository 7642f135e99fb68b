import type { ConversionContext } from '@virgule/schema';
import { isGnu, type Line } from '../line/line.js';
import { bareLength, endsBareWith, shorten, type Word } from '../words/word.js';
import type { Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import { type FlagScope, findParameter, isDashedChoice, isHelpWord, readFlag } from './read-flag.js';
import type { BindOptions, Signature } from './signature.js';
import { takeText } from './take-text.js';
import { takeValue } from './take-value.js';
import { type Use, useOf } from './use.js';

const nothing: readonly never[] = [];

/** What a scan takes for granted, some of which an earlier scan of the line found out. */
interface Assumptions {
  /** Lets `name=v` and `name: v` count. */
  readonly undashedNames: boolean;
  /** The arguments that are given by name, which positional words pass over. */
  readonly named: readonly Parameter[];
  /** How many words a rest takes, leaving the others to the arguments after it. */
  readonly restSize: number;
}

/** One reading of a line: which words give which parameter. No value is converted. */
export class Scan implements FlagScope {
  readonly uses: Use[] = [];
  /** Words that no argument is left for. */
  readonly extras: Word[] = [];
  readonly unknowns: { readonly name: string; readonly word: Word }[] = [];
  /** Arguments that were filled by position and then turned up by name. */
  readonly namedLate: Parameter[] = [];
  readonly outer: readonly Signature[];
  readonly context: ConversionContext | undefined;
  help: Word | undefined;
  operator: Word | undefined;
  /** Where `--` stands. */
  namesEnd: number | undefined;
  /** With `passThrough`, where the first positional ends. Every word after it is a value. */
  passesFrom: number | undefined;
  hasUndashedNames = false;
  /** The word at the cursor, when a comma before it shows that it is to be a `name:`. */
  partialName: Word | undefined;
  /** How many words the rest has taken. */
  restCount = 0;
  readonly #assumptions: Assumptions;
  readonly #named: Parameter[];
  /** The index of the positional that the next word fills. */
  #nextPositional = 0;

  constructor(
    readonly own: ParameterTable,
    readonly line: Line,
    options: BindOptions,
    assumptions: Assumptions,
  ) {
    this.outer = options.outer ?? nothing;
    this.context = options.context;
    this.#assumptions = assumptions;
    this.#named = assumptions.named.slice();
    for (const [key, word] of options.slots ?? nothing) {
      const parameter = own.parameters.find((slot) => slot.key === key);
      if (parameter) this.uses.push(useOf(parameter, undefined, word));
    }
    for (const word of options.earlier ?? nothing)
      this.#flag(word, { own, outer: this.outer, isAmongKeywords: true });
    for (let word = line.wordAt(options.from ?? 0); word && !this.operator; ) {
      word = line.wordAt(this.#step(word));
    }
  }

  /** The positionals that neither a word nor a name has filled, with the rest first if the line ended in it. */
  get unfilled(): Parameter[] {
    return this.own.positionals.slice(this.#nextPositional).filter((one) => !this.#named.includes(one));
  }

  get #takesNames(): boolean {
    return this.namesEnd === undefined && this.passesFrom === undefined;
  }

  #positional(): Parameter | undefined {
    for (;;) {
      const parameter = this.own.positionals[this.#nextPositional];
      const isFull = parameter?.type.info.kind === 'rest' && this.restCount >= this.#assumptions.restSize;
      if (!parameter || !(isFull || this.#named.includes(parameter))) return parameter;
      this.#nextPositional++;
    }
  }

  #addNamed(use: Use): void {
    const { parameter } = use;
    this.uses.push(use);
    if (parameter.kind !== 'argument' || this.#named.includes(parameter)) return;
    if (this.uses.some((other) => other.parameter === parameter && !other.name))
      this.namedLate.push(parameter);
    this.#named.push(parameter);
  }

  /** Takes `word` and whatever belongs with it, and says where the line goes on. */
  #step(word: Word): number {
    const { line, own } = this;
    if (word.start === this.partialName?.start) return word.next;
    const positional = this.#positional();
    const kind = positional?.type.info.kind;
    if (word.isOperator && !(kind === 'text' && positional?.required && line.text[word.start - 1] === ' ')) {
      this.operator = word;
      return Infinity;
    }
    const next = this.#takesNames ? this.#name(word, positional) : undefined;
    if (next !== undefined) return next;
    const parameter = positional ?? own.pairs;
    if (!parameter) {
      this.extras.push(word);
      return word.next;
    }
    if (own.passThrough) this.passesFrom ??= word.end;
    if (kind === 'rest') this.restCount++;
    else if (positional) this.#nextPositional++;
    const value =
      kind === 'text'
        ? takeText(line, word, this.#takesNames ? this : undefined)
        : this.#withoutSeparator(takeValue(line, word, parameter, own.positionals), kind !== 'rest');
    this.uses.push(useOf(parameter, undefined, value));
    return value.next;
  }

  /** Takes `word` if it is a `--` or a name of any form. `positional` is what it would fill otherwise. */
  #name(word: Word, positional: Parameter | undefined): number | undefined {
    if (word.value === '--' && !word.shields) {
      this.namesEnd = word.start;
      return word.next;
    }
    if (positional && isDashedChoice(word, positional, this)) return undefined;
    if (positional?.type.info.kind === 'text') return this.#flagBeforeText(word);
    return this.#flag(word, this) ?? (this.#assumptions.undashedNames ? this.#undashedName(word) : undefined);
  }

  #flag(word: Word, scope: FlagScope): number | undefined {
    const flag = readFlag(this.line, word, scope);
    if (!flag) return undefined;
    if (flag.unknown === undefined) for (const use of flag.uses) this.#addNamed(use);
    else if (isHelpWord(word)) this.help = word;
    else this.unknowns.push({ name: flag.unknown, word });
    return flag.next;
  }

  /** An unknown flag starts the text, unless it is a `-h` that is all of it. */
  #flagBeforeText(word: Word): number | undefined {
    const isKnown = readFlag(this.line, word, this)?.unknown === undefined;
    const isHelp = isHelpWord(word) && takeText(this.line, word, this).value.trim() === word.value;
    return isKnown || isHelp ? this.#flag(word, this) : undefined;
  }

  /** The parameter that a name without dashes stands for. */
  #declared(name: string): Parameter | undefined {
    const parameter = isGnu(this.line) ? undefined : findParameter(`--${name}`, this);
    return parameter?.kind === 'global-flag' || parameter?.kind === 'slot' ? undefined : parameter;
  }

  #colonName(word: Word | undefined): Parameter | undefined {
    return word?.value.endsWith(':') && !word.shields ? this.#declared(word.value.slice(0, -1)) : undefined;
  }

  #undashedName(word: Word): number | undefined {
    const { line, own } = this;
    if (word.value === ',' && !word.shields && this.uses.length > 0 && this.#isNameAfter(word, true))
      return word.next;
    const equals = word.value.indexOf('=');
    const hasEquals = equals > 0 && equals < bareLength(word);
    const parameter = hasEquals ? this.#declared(word.value.slice(0, equals)) : this.#colonName(word);
    if (!parameter) {
      if (!hasEquals || !own.pairs) return undefined;
      this.hasUndashedNames = true;
      this.uses.push(useOf(own.pairs, undefined, word));
      return word.next;
    }
    this.hasUndashedNames = true;
    const first = hasEquals ? line.rest(word, equals + 1) : line.wordAt(word.next);
    const value =
      first && !first.isOperator
        ? this.#withoutSeparator(takeValue(line, first, parameter, own.positionals), true)
        : undefined;
    const name = { start: word.start, end: hasEquals ? word.start + equals + 1 : word.end };
    this.#addNamed(useOf(parameter, name, value));
    return value?.next ?? word.next;
  }

  /** A value without the comma that parts it from a `name:`. A comma that stands alone is the value. */
  #withoutSeparator(value: Word, mayBeUnfinished: boolean): Word {
    const hasComma = endsBareWith(value, ',') && value.end - value.start > 1;
    const isSeparator =
      hasComma &&
      this.#assumptions.undashedNames &&
      this.#takesNames &&
      this.#isNameAfter(value, mayBeUnfinished);
    return isSeparator ? shorten(value, value.next) : value;
  }

  /** Whether a `name:` follows a word. With `mayBeUnfinished`, one that is being typed counts too. */
  #isNameAfter(word: Word, mayBeUnfinished: boolean): boolean {
    const after = this.line.wordAt(word.next);
    if (!after || this.#colonName(after)) return after !== undefined;
    const isBeingTyped = mayBeUnfinished && after.end === this.line.options.cursor && !after.shields;
    if (
      !isBeingTyped ||
      !this.own.parameters.some(({ name }) => name.startsWith(after.value) && this.#declared(name))
    )
      return false;
    this.partialName = after;
    return true;
  }
}

/** How many words a rest may keep if the arguments after it are to have theirs. Nothing if it has no more than that. */
function restSizeOf(scan: Scan): number | undefined {
  if (scan.restCount === 0 || scan.own.positionals.at(-1)?.type.info.kind === 'rest') return undefined;
  const [rest, ...after] = scan.unfilled;
  if (rest?.type.info.kind !== 'rest' || after.length === 0) return undefined;
  // With too few words, it is the last argument that is missing.
  return Math.max(scan.restCount - after.length, rest.required ? 1 : 0);
}

/** Reads a line, and again if its end shows that a word went to the wrong argument. */
export function scanLine(
  own: ParameterTable,
  line: Line,
  options: BindOptions,
  undashedNames: boolean,
): Scan {
  let named: readonly Parameter[] = nothing;
  for (;;) {
    const scan = new Scan(own, line, options, { undashedNames, named, restSize: Infinity });
    if (scan.namedLate.length === 0) {
      const restSize = restSizeOf(scan);
      return restSize === undefined ? scan : new Scan(own, line, options, { undashedNames, named, restSize });
    }
    named = [...named, ...scan.namedLate];
  }
}
