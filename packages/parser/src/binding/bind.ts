import { type Conversion, type ConversionContext, type Result, settle } from '@virgule/schema';
import type { Line } from '../line/line.js';
import { type LineProblem, type Span, spanOf } from '../words/problem.js';
import type { Word } from '../words/word.js';
import { convert, invalidValue } from './convert.js';
import { focusOf } from './find-focus.js';
import type { Focus } from './focus.js';
import { isRepeatable, type Parameter } from './parameter.js';
import type { ParameterTable } from './parameter-table.js';
import { type Scan, scanLine } from './scan.js';
import { duplicate, missing, strayProblems, straySwitchHint } from './shape-problems.js';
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

  /** Starts converting a parameter, unless it was left out or how it was given is already wrong. */
  #convert(parameter: Parameter, uses: readonly Use[]): Conversion<unknown> | undefined {
    const { line } = this.scan;
    const bare = uses.find(({ value, implied }) => !value && implied === undefined);
    if (uses.length === 0) {
      if (parameter.required)
        this.problems.push(missing(parameter, this.#end(), false, this.#context(parameter)));
      else if (parameter.fallback && parameter.kind !== 'global-flag')
        this.#set(parameter, parameter.fallback());
    } else if (bare)
      this.problems.push(missing(parameter, spanOf(bare.name as Span), true, this.#context(parameter)));
    else if (uses.length > 1 && !isRepeatable(parameter)) this.problems.push(duplicate(uses[1] as Use));
    else if (!uses.some(({ value }) => value?.problem)) {
      return convert(line, parameter, uses, this.#context(parameter));
    }
    return undefined;
  }

  #record(parameter: Parameter, uses: readonly Use[], result: Result<unknown>): void {
    if (result.ok) this.#set(parameter, result.value);
    else {
      const problem = invalidValue(parameter, uses, result.problem);
      const hint = straySwitchHint(this.scan, problem.span);
      this.problems.push(hint ? { ...problem, hint } : problem);
    }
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

  #sorted(): this {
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
    return this.#sorted();
  }

  async settle(): Promise<Binding> {
    if (!this.pending) return this;
    const settled = new LineBinding(this.scan, this.options);
    for (const parameter of this.#parameters()) {
      const uses = this.#usesOf(parameter);
      const conversion = settled.#convert(parameter, uses);
      if (conversion) settled.#record(parameter, uses, await settle(conversion));
    }
    const other = settled.problems.length > 0 ? await this.withPlainValues?.().settle() : undefined;
    return other?.problems.length === 0 ? other : settled.#sorted();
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
