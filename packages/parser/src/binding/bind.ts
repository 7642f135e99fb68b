import { type Conversion, type ConversionContext, type Result, settle } from '@virgule/schema';
import { isGnu, type Line } from '../line/line.js';
import type { LineProblem, Span } from '../words/problem.js';
import type { Word } from '../words/word.js';
import { convert, invalidValue, invalidVariable } from './convert.js';
import { focusOf } from './find-focus.js';
import type { Focus } from './focus.js';
import { isRepeatable, type Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import { relate } from './relations.js';
import { type Scan, scanLine } from './scan.js';
import {
  conflicting,
  duplicate,
  missing,
  strayProblems,
  straySwitchHint,
  valueless,
} from './shape-problems.js';
import type { Binding, BindOptions } from './signature.js';
import type { Use } from './use.js';

/** Syntax comes first, then faults in the order of the line, then whatever is missing. */
function compareProblems(a: LineProblem, b: LineProblem): number {
  const groupOf = ({ code }: LineProblem): number =>
    code === 'syntax' || code === 'limit' ? 0 : code === 'missing-argument' ? 2 : 1;
  return groupOf(a) - groupOf(b) || (groupOf(a) === 1 ? a.span.start - b.span.start : 0);
}

const noUses: readonly Use[] = [];

class LineBinding implements Binding {
  readonly values: Record<string, unknown> = {};
  readonly scopeFlags: Record<string, unknown> = {};
  readonly globalFlags: Record<string, unknown> = {};
  readonly problems: LineProblem[];
  pending = false;
  isAbbreviated = false;
  readonly #missing: Parameter[] = [];
  readonly #fromVariables: Parameter[] = [];
  /** The reading in which `name=v` and `name: v` are plain values, should this one turn out not to bind. */
  withPlainValues: (() => LineBinding) | undefined;

  constructor(
    readonly scan: Scan,
    readonly options: BindOptions,
  ) {
    this.problems = strayProblems(scan);
  }

  get uses(): readonly Use[] {
    return this.scan.uses;
  }
  get strays(): readonly Word[] {
    return [...this.scan.extras, ...this.scan.unknowns.map(({ word }) => word)];
  }
  get help(): Word | undefined {
    return this.scan.help;
  }
  get operator(): Word | undefined {
    return this.scan.operator;
  }
  get namesEnd(): number | undefined {
    return this.scan.namesEnd;
  }

  focus(): Focus | undefined {
    return focusOf(this.scan);
  }

  #set({ key, kind }: Parameter, value: unknown): void {
    const values =
      kind === 'scope-flag' ? this.scopeFlags : kind === 'global-flag' ? this.globalFlags : this.values;
    if (key !== '__proto__') values[key] = value;
    else Object.defineProperty(values, key, { value, enumerable: true, writable: true, configurable: true });
  }

  #end(): Span {
    const { line, operator } = this.scan;
    const at = line.text.slice(0, operator?.start).trimEnd().length;
    return { start: at, end: at };
  }

  #context({ name }: Parameter): ConversionContext {
    const { context } = this.options;
    return {
      state: context?.state,
      config: context?.config,
      contexts: context?.contexts,
      data: context?.data,
      session: context?.session,
      values: this.values,
      name,
      nesting: this.scan.line.options.nesting,
    };
  }

  /** Starts converting a parameter, unless how it was given is already wrong. */
  #convert(parameter: Parameter, uses: readonly Use[]): Conversion<unknown> | undefined {
    const { line } = this.scan;
    if (uses.length === 0) return this.#convertLeftOut(parameter);
    const { kind, bare } = parameter.type.info;
    const context = this.#context(parameter);
    const empty = bare ? undefined : uses.find(({ value, implied }) => !value && implied === undefined);
    const isDuplicate = uses.length > 1 && !isRepeatable(parameter) && kind !== 'count' && !isGnu(line);
    if (empty) this.problems.push(valueless(empty, context));
    else if (isDuplicate) this.problems.push(duplicate(uses[1] as Use));
    else if (!uses.some(({ value }) => value?.problem)) return this.#convertGiven(parameter, uses, context);
    return undefined;
  }

  /** Abbreviations come second, so that they change the meaning of no value that is right as it stands. */
  #convertGiven(parameter: Parameter, uses: readonly Use[], context: ConversionContext): Conversion<unknown> {
    const exact = convert(this.scan.line, parameter, uses, context);
    if (exact.ok || !this.options.abbreviations) return exact;
    const orAbbreviated = (result: Result<unknown>): Conversion<unknown> => {
      if (result.ok || !result.problem.choices) return result;
      this.isAbbreviated = true;
      return convert(this.scan.line, parameter, uses, { ...context, abbreviations: true });
    };
    return exact.ok === false
      ? orAbbreviated(exact)
      : { later: async () => settle(orAbbreviated(await exact.later())) };
  }

  #convertLeftOut(parameter: Parameter): Conversion<unknown> | undefined {
    // Configuration has its own order of flags, variables and defaults.
    if (parameter.kind === 'global-flag') return undefined;
    const fromVariable =
      parameter.type.info.env && parameter.fromEnvironment(this.options.env, this.#context(parameter));
    if (fromVariable) this.#fromVariables.push(parameter);
    const conversion = fromVariable || parameter.fromNothing();
    if (!conversion && parameter.required) this.#missing.push(parameter);
    return conversion;
  }

  #record(parameter: Parameter, uses: readonly Use[], result: Result<unknown>): void {
    if (result.ok) {
      if (uses.length > 0 || result.value !== undefined) this.#set(parameter, result.value);
    } else if (uses.length > 0) {
      const problem = invalidValue(this.scan.line, parameter, uses, result.problem);
      const hint = straySwitchHint(this.scan, problem.span);
      this.problems.push(hint ? { ...problem, hint } : problem);
    } else if (this.#fromVariables.includes(parameter))
      this.problems.push(invalidVariable(parameter, result.problem, this.#end()));
    else this.#missing.push(parameter);
  }

  /** Applies `conflicts` and `implies`, and gives the parameters that were implied. */
  #relate(): ReadonlyMap<Parameter, unknown> {
    const { own, uses } = this.scan;
    const given = [...this.#fromVariables, ...uses.map(({ parameter }) => parameter)];
    const { conflict, implied } = relate(
      own.rules,
      new Map(given.map((parameter) => [parameter, this.values[parameter.key]])),
    );
    if (conflict && !this.pending) this.problems.push(conflicting(conflict, uses, this.#end()));
    for (const [parameter, value] of implied) this.#set(parameter, value);
    return implied;
  }

  #parameters(): readonly Parameter[] {
    const { own, outer } = this.scan;
    return outer.length === 0 ? own.parameters : [own, ...outer].flatMap(({ parameters }) => parameters);
  }

  #usesOf(parameter: Parameter): readonly Use[] {
    let found: Use[] | undefined;
    for (const use of this.scan.uses) {
      if (use.parameter !== parameter) continue;
      if (found) found.push(use);
      else found = [use];
    }
    return found ?? noUses;
  }

  #finished(): this {
    const implied = this.scan.own.rules && this.#relate();
    if (this.#missing.length > 0) {
      const absent = this.#missing.filter((parameter) => !implied?.has(parameter));
      this.problems.push(...missing(absent, this.#end(), (parameter) => this.#context(parameter)));
    }
    if (this.problems.length > 1) this.problems.sort(compareProblems);
    return this;
  }

  /** Converts in the declared order, so that a computed choice sees the values before it. */
  convertNow(): this {
    for (const parameter of this.#parameters()) {
      const uses = this.#usesOf(parameter);
      const conversion = this.#convert(parameter, uses);
      if (!conversion) continue;
      if (conversion.ok === undefined) this.pending = true;
      else if (conversion.ok || !this.pending || !parameter.type.info.computed)
        this.#record(parameter, uses, conversion);
    }
    return this.#finished();
  }

  async settle(): Promise<Binding> {
    if (!this.pending) return this;
    const settled = new LineBinding(this.scan, this.options);
    for (const parameter of this.#parameters()) {
      const uses = this.#usesOf(parameter);
      const conversion = settled.#convert(parameter, uses);
      if (conversion) settled.#record(parameter, uses, await settle(conversion));
    }
    settled.#finished();
    const other = settled.problems.length > 0 ? await this.withPlainValues?.().settle() : undefined;
    return other?.problems.length === 0 ? other : settled;
  }
}

/** `name=v` and `name: v` count only if the line then binds; otherwise they are tried as plain values. */
export function bind(own: ParameterTable, line: Line, options: BindOptions): Binding {
  const read = (undashedNames: boolean): LineBinding =>
    new LineBinding(scanLine(own, line, options, undashedNames), options).convertNow();
  const first = read(true);
  if (!first.scan.hasUndashedNames) return first;
  first.withPlainValues = () => read(false);
  const { cursor } = line.options;
  const isUnfinished = ({ code, span }: LineProblem): boolean =>
    cursor !== undefined && (code === 'missing-argument' || (span.start <= cursor && cursor <= span.end));
  if (first.problems.every(isUnfinished)) return first;
  const second = read(false);
  return second.problems.length === 0 && !second.pending
    ? second
    : Object.assign(first, { pending: second.pending || first.pending });
}
