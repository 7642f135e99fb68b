import { toJson } from '@virgule/schema';
import { cancelled, failed, type Outcome } from '../api/errors.js';
import type { Values } from '../api/needs.js';
import type { History, Ui } from '../api/ports.js';
import type { RunOptions } from '../api/session.js';
import { errorOf } from '../base/failure.js';
import { showHelpAt } from '../builtins/help.js';
import { checkWholes } from '../line/check-objects.js';
import type { Reading } from '../line/choose.js';
import { errorBlock, isStorable, type Masked, maskLine, publicLine } from '../line/mask.js';
import { faultOf, type Input, located, newBudget, type Plan, readNext, readPlan } from '../line/plan.js';
import { isPending, type Step, settleStep } from '../line/step.js';
import type { View } from '../session/view.js';
import { askMissing, missingFrom } from './ask-missing.js';
import { call } from './call.js';
import { CommandContext, contextFor, type Occasion } from './context.js';
import { announce, asRun, isHeard } from './supervise.js';
import type { Run } from './work.js';

export type SubmitOptions = RunOptions & { readonly history?: History; readonly origin?: string };

const noValues: Values = Object.freeze({});

/** One line, from its first command to its last. */
class LineRun implements Occasion {
  readonly ui: Ui | undefined;
  readonly isArgv: boolean;
  readonly #plan: Plan;
  #line: string | undefined;
  #masked: Masked | undefined;
  /** The context of the command that ran last. */
  #context: CommandContext | undefined;

  /** `shows` is whether errors and returned values go to the Ui. */
  constructor(
    readonly view: View,
    readonly run: Run,
    input: Input,
    readonly options: SubmitOptions,
    readonly shows: boolean,
  ) {
    this.ui = options.ui;
    this.isArgv = typeof input !== 'string';
    this.#plan = readPlan(view, input);
  }

  #mask(): Masked {
    this.#masked ??= maskLine(this.view, this.#plan);
    return this.#masked;
  }

  line(): string {
    this.#line ??= publicLine(this.view, this.#plan, this.#mask());
    return this.#line;
  }

  async #remember(history: History): Promise<void> {
    try {
      if (isStorable(this.view, this.#plan)) await history.add(this.#mask().text);
    } catch (thrown) {
      await this.view.core.report(thrown);
    }
  }

  async all(): Promise<Outcome> {
    const { view, options } = this;
    const { steps, textHandler, text } = this.#plan;
    const fault = faultOf(this.#plan);
    const [first] = steps;
    if (!fault && first?.isEmpty && !first.binding.help && first.problems.length === 0)
      return { ok: true, value: undefined };
    const remembered = options.history && this.#remember(options.history);
    if (view.core.listens('input')) await this.run.wait(view.core.emit('input', { line: this.line() }));
    let outcome: Outcome;
    if (first && !fault) outcome = await this.#chain(first);
    else {
      const startedAt = Date.now();
      this.#context = fault ? undefined : new CommandContext(this, undefined, { text }, noValues);
      outcome = fault
        ? failed(fault)
        : await call(this.#context as CommandContext, (values, context) =>
            textHandler?.onText?.(values.text as string, context),
          );
      if (this.shows) outcome = this.#show(outcome, undefined, false);
      await announce(this, fault ? undefined : '', outcome, this.#context, startedAt);
    }
    if (remembered) await remembered;
    return outcome;
  }

  /** Each command is read when its turn comes, since the one before may have changed what it means. */
  async #chain(first: Step): Promise<Outcome> {
    const { view, run } = this;
    const budget = newBudget();
    let outcome: Outcome = { ok: true, value: undefined };
    let [step, before, isSkipped] = [first, ';', false];
    for (;;) {
      const { operator } = step.binding;
      isSkipped =
        before === '|' ? isSkipped || !outcome.ok : before !== ';' && outcome.ok !== (before === '&&');
      if (!isSkipped && (step === first || !step.isEmpty)) {
        const startedAt = view.core.listens('executed') ? Date.now() : 0;
        const isPiped = operator?.value === '|';
        this.#context = undefined;
        if (isPending(step)) step = await run.wait(settleStep(view, step));
        outcome = await this.#step(step, before === '|' && outcome.ok ? outcome.value : undefined, isPiped);
        if (this.shows) outcome = this.#show(outcome, step, isPiped);
        const name = step.reading?.option.target.name;
        if (isHeard(view, outcome, this.#context))
          await announce(this, name, outcome, this.#context, startedAt);
      }
      if (!operator || run.hasExited || step.match.limit) return outcome;
      if (run.isCancelled || (!outcome.ok && outcome.error.code === 'cancelled')) return failed(cancelled());
      before = operator.value;
      step = readNext(view, step.match.line, operator, step, budget);
    }
  }

  #call(step: Step, values: Values, input: unknown, isPiped: boolean): Promise<Outcome> {
    const { target } = (step.reading as Reading).option;
    const context = contextFor(this, target, values, step.binding.scopeFlags);
    context.input = input;
    context.isPiped = isPiped;
    this.#context = context;
    return call(context);
  }

  #step(step: Step, input: unknown, isPiped: boolean): Outcome | Promise<Outcome> {
    const { reading, problems, binding } = step;
    const [problem] = problems;
    const asks =
      problem &&
      this.shows &&
      !this.isArgv &&
      !this.options.origin &&
      this.view.session.asksForMissing &&
      (this.ui ?? this.view.core.ui).ask;
    const missing = asks ? missingFrom(step) : undefined;
    if (problem && !missing) return failed(located(step, problem));
    if (binding.help) {
      this.#context = new CommandContext(this, undefined, noValues, noValues);
      return { ok: true, value: showHelpAt(this.#context, step) };
    }
    const target = reading?.option.target;
    if (!missing && !target?.entry.shape.wholes.length)
      return this.#call(step, binding.values, input, isPiped);
    return (async () => {
      let values: Values = binding.values;
      try {
        if (missing)
          values = await askMissing(new CommandContext(this, target, values, binding.scopeFlags), missing);
        const checked =
          target && (await this.run.wait(checkWholes(target.entry.shape, values, binding.uses)));
        if (checked && 'error' in checked) return failed(located(step, checked.error));
        return this.#call(step, checked?.values ?? values, input, isPiped);
      } catch (thrown) {
        return failed(this.run.isCancelled ? cancelled() : errorOf(thrown));
      }
    })();
  }

  /** Shows an error, or a value whose command printed nothing. A value that cannot be shown is an error. */
  #show(outcome: Outcome, step: Step | undefined, isPiped: boolean): Outcome {
    const context = this.#context;
    if (!outcome.ok) {
      const block = errorBlock(outcome.error, this.#mask(), step, this.options.origin);
      (this.ui ?? this.view.core.ui).show(block, { diagnostic: true });
    } else if (!isPiped && outcome.value !== undefined && !context?.usedSpeaker?.hasPrinted) {
      try {
        context?.ui.show({ type: 'value', value: toJson(outcome.value) });
      } catch (thrown) {
        const message = `The result cannot be shown: ${errorOf(thrown).message}`;
        return this.#show(failed({ code: 'failed', message, exitCode: 1 }), step, false);
      }
    }
    return outcome;
  }
}

export function runLine(view: View, input: Input, options: SubmitOptions, shows: boolean): Promise<Outcome> {
  return asRun(view, options, (run) => new LineRun(view, run, input, options, shows).all(), shows);
}
