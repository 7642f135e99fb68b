import type { Line } from '../line/line.js';
import { bareLength, endsBareWith, shorten, type Word } from '../words/word.js';
import type { Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import { findParameter, readFlag } from './read-flag.js';
import type { BindOptions, Signature } from './signature.js';
import { takeText } from './take-text.js';
import { takeValue } from './take-value.js';
import { type Use, useOf } from './use.js';

const nothing: readonly never[] = [];

/** One reading of a line: which words give which parameter. No value is converted. */
export class Scan {
  readonly uses: Use[] = [];
  /** Words that no argument is left for. */
  readonly extras: Word[] = [];
  readonly unknowns: { readonly name: string; readonly word: Word }[] = [];
  /** Arguments that were filled by position and then turned up by name. */
  readonly namedLate: Parameter[] = [];
  readonly outer: readonly Signature[];
  help: Word | undefined;
  operator: Word | undefined;
  /** Where `--` stands. */
  namesEnd: number | undefined;
  hasUndashedNames = false;
  /** The word at the cursor, when a comma before it shows that it is to be a `name:`. */
  partialName: Word | undefined;
  readonly #named: Parameter[];
  /** The index of the positional that the next word fills. */
  #nextPositional = 0;

  /** `undashedNames` lets `name=v` and `name: v` count. Words pass over the arguments in `named`. */
  constructor(
    readonly own: ParameterTable,
    readonly line: Line,
    options: BindOptions,
    readonly undashedNames: boolean,
    named: readonly Parameter[],
  ) {
    this.outer = options.outer ?? nothing;
    this.#named = named.slice();
    for (const [key, word] of options.slots ?? nothing) {
      const parameter = own.parameters.find((slot) => slot.key === key);
      if (parameter) this.uses.push(useOf(parameter, undefined, word));
    }
    for (const word of options.earlier ?? nothing) this.#flag(word, false);
    for (let word = line.wordAt(options.from ?? 0); word && !this.operator; ) {
      word = line.wordAt(this.#step(word));
    }
  }

  #positional(): Parameter | undefined {
    const { positionals } = this.own;
    while (this.#named.length > 0 && this.#named.includes(positionals[this.#nextPositional] as Parameter))
      this.#nextPositional++;
    return positionals[this.#nextPositional];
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
    const isText = positional?.type.info.kind === 'text';
    if (word.isOperator && !(isText && positional.required && line.text[word.start - 1] === ' ')) {
      this.operator = word;
      return Infinity;
    }
    if (this.namesEnd === undefined) {
      if (word.value === '--' && !word.shields) {
        this.namesEnd = word.start;
        return word.next;
      }
      const next =
        this.#flag(word, isText) ?? (this.undashedNames && !isText ? this.#undashedName(word) : undefined);
      if (next !== undefined) return next;
    }
    const parameter = positional ?? own.pairs;
    if (!parameter) {
      this.extras.push(word);
      return word.next;
    }
    const value = isText
      ? takeText(line, word, own, this.namesEnd === undefined ? this.outer : undefined)
      : takeValue(line, word, parameter, own.positionals);
    this.uses.push(useOf(parameter, undefined, value));
    if (positional && positional.type.info.kind !== 'rest') this.#nextPositional++;
    return value.next;
  }

  #flag(word: Word, isText: boolean): number | undefined {
    const flag = readFlag(this.line, word, this.own, this.outer);
    if (!flag) return undefined;
    if (flag.unknown === undefined) for (const use of flag.uses) this.#addNamed(use);
    else if ((word.value === '-h' || word.value === '--help') && (!isText || this.#isWholeText(word))) {
      this.help = word;
    } else if (isText) return undefined;
    else this.unknowns.push({ name: flag.unknown, word });
    return flag.next;
  }

  #isWholeText(word: Word): boolean {
    return takeText(this.line, word, this.own, this.outer).value.trim() === word.value;
  }

  #declared(name: string): Parameter | undefined {
    const parameter = findParameter(`--${name}`, this.own, this.outer);
    return parameter?.kind === 'global-flag' || parameter?.kind === 'slot' ? undefined : parameter;
  }

  #colonName(word: Word | undefined): Parameter | undefined {
    return word?.value.endsWith(':') && !word.shields ? this.#declared(word.value.slice(0, -1)) : undefined;
  }

  #undashedName(word: Word): number | undefined {
    const { line, own } = this;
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
    let value = first && !first.isOperator ? takeValue(line, first, parameter, own.positionals) : undefined;
    if (value && !hasEquals && endsBareWith(value, ',') && this.#namesNext(value)) {
      value = shorten(value, value.next);
    }
    const name = { start: word.start, end: hasEquals ? word.start + equals + 1 : word.end };
    this.#addNamed(useOf(parameter, name, value));
    return value?.next ?? word.next;
  }

  /** Whether another `name:` follows, or is being typed. */
  #namesNext(value: Word): boolean {
    const after = this.line.wordAt(value.next);
    if (!after || this.#colonName(after)) return after !== undefined;
    const isBeingTyped = after.end === this.line.options.cursor && !after.shields;
    if (isBeingTyped && this.own.parameters.some(({ name }) => name.startsWith(after.value)))
      this.partialName = after;
    return this.partialName !== undefined;
  }
}

/** Reads a line, and again if a name later in it shows that a word went to the wrong argument. */
export function scanLine(
  own: ParameterTable,
  line: Line,
  options: BindOptions,
  undashedNames: boolean,
): Scan {
  let named: Parameter[] = [];
  for (;;) {
    const scan = new Scan(own, line, options, undashedNames, named);
    if (scan.namedLate.length === 0) return scan;
    named = [...named, ...scan.namedLate];
  }
}
