import type { Outcome } from '../api/errors.js';
import type { History } from '../api/ports.js';
import type { RunOptions } from '../api/session-options.js';
import type { Ui } from '../api/ui.js';
import { cancelled, failed } from '../base/failure.js';
import type { Input } from '../line/grammar.js';
import { type MaskedLine, maskLine, publicLine } from '../line/mask.js';
import { newAliasBudget } from '../line/match.js';
import { type Plan, readNextStep, readPlan } from '../line/plan.js';
import { blockingProblemOf } from '../line/plan-problems.js';
import { isStorable } from '../line/secret-spans.js';
import { isPending, type Step, settleStep } from '../line/step.js';
import { announceEnd, type Ended } from './announce.js';
import { CommandCall } from './command-call.js';
import { perform } from './perform.js';
import { errorBlock, presentValue } from './present.js';
import { runStep } from './run-step.js';
import type { Invocation, Runtime } from './runtime.js';
import { supervise } from './supervise.js';
import type { Run } from './work.js';

/** What a line that was submitted has, beyond one that was executed. */
export interface Submission {
  readonly history?: History;
  /** The `FILE:LINE` of a line from a script. */
  readonly origin?: string;
}

/** Whether a session asks for missing values at `ui`, rather than refusing the line. */
export const canAskAt = ({ session, reporter }: Runtime, ui: Ui = reporter.ui): boolean =>
  session.asksForMissing && ui.ask !== undefined;

const isBlank = (step: Step): boolean => step.isEmpty && !step.binding.help && step.problems().length === 0;

/** Whether the command after an operator is passed over. A pipeline that was passed over is so to its end. */
function skipsNext(operator: string, outcome: Outcome, wasSkipped: boolean): boolean {
  if (operator === '|') return wasSkipped || !outcome.ok;
  if (operator === '&&') return !outcome.ok;
  return operator === '||' && outcome.ok;
}

/** One line, from its first command to its last. */
class LineRun implements Invocation {
  readonly isArgv: boolean;
  readonly #plan: Plan;
  #masked: MaskedLine | undefined;
  #publicLine: string | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly run: Run,
    input: Input,
    readonly ui: Ui | undefined,
    readonly submission?: Submission,
  ) {
    this.isArgv = typeof input !== 'string';
    this.#plan = readPlan(runtime.grammar, input);
  }

  line(): string {
    this.#publicLine ??= publicLine(this.#plan, this.#mask());
    return this.#publicLine;
  }

  async toEnd(): Promise<Outcome> {
    const { events } = this.runtime.reporter;
    const problem = blockingProblemOf(this.#plan);
    const [first] = this.#plan.steps;
    if (!problem && first && isBlank(first)) return { ok: true, value: undefined };
    const history = this.submission?.history;
    const remembered = history && this.#remember(history);
    if (events.listens('input')) await this.run.wait(events.emit('input', { line: this.line() }));
    const startedAt = Date.now();
    let outcome: Outcome;
    if (problem) outcome = await this.#conclude({ outcome: failed(problem) }, { name: undefined, startedAt });
    else if (first) outcome = await this.#runChain(first);
    else outcome = await this.#conclude(await this.#runText(), { name: '', startedAt });
    if (remembered) await remembered;
    return outcome;
  }

  #mask(): MaskedLine {
    this.#masked ??= maskLine(this.#plan);
    return this.#masked;
  }

  async #remember(history: History): Promise<void> {
    try {
      if (isStorable(this.#plan)) await history.add(this.#mask().text);
    } catch (thrown) {
      await this.runtime.reporter.report(thrown);
    }
  }

  async #runText(): Promise<Ended> {
    const { text, textHandler } = this.#plan;
    const call = new CommandCall(this, undefined, { values: { text }, flags: {} });
    const outcome = await perform(call, (values) =>
      textHandler?.onText?.(values.text as string, call.context),
    );
    return { outcome, call };
  }

  /** Each command is read again when its turn comes, since the one before may have changed what it means. */
  async #runChain(first: Step): Promise<Outcome> {
    const { run, runtime } = this;
    const budget = newAliasBudget();
    let step = first;
    let outcome: Outcome = { ok: true, value: undefined };
    let input: unknown;
    let isSkipped = false;
    for (;;) {
      const { operator } = step.binding;
      if (!isSkipped) {
        const startedAt = Date.now();
        if (isPending(step)) step = await run.wait(settleStep(step));
        const isPiped = operator?.value === '|';
        const ended = await runStep(this, step, { input, isPiped, canAsk: this.#canAsk() });
        outcome = await this.#conclude(ended, { name: step.chosen?.target.name, startedAt, step });
        input = isPiped && outcome.ok ? outcome.value : undefined;
      }
      if (!operator || run.hasExited || step.match.limit) return outcome;
      if (run.isCancelled || (!outcome.ok && outcome.error.code === 'cancelled')) return failed(cancelled());
      step = readNextStep(runtime.grammar, step, operator, budget);
      isSkipped = step.isEmpty || skipsNext(operator.value, outcome, isSkipped);
      if (isSkipped) input = undefined;
    }
  }

  /** Only someone who is typing at a prompt can be asked. */
  #canAsk(): boolean {
    const { submission, isArgv, runtime, ui } = this;
    return submission !== undefined && !submission.origin && !isArgv && canAskAt(runtime, ui);
  }

  /** Shows how a command ended, if the line was submitted, and tells the listeners. */
  async #conclude(
    ended: Ended,
    about: { readonly name: string | undefined; readonly startedAt: number; readonly step?: Step },
  ): Promise<Outcome> {
    const shown = this.submission ? this.#present(ended, about.step) : ended;
    const announced = announceEnd(this, shown, about);
    if (announced) await announced;
    return shown.outcome;
  }

  #present(ended: Ended, step: Step | undefined): Ended {
    const isPiped = step?.binding.operator?.value === '|';
    const shown = isPiped ? ended : presentValue(ended);
    if (!shown.outcome.ok) {
      const block = errorBlock(shown.outcome.error, this.#mask(), { step, origin: this.submission?.origin });
      (this.ui ?? this.runtime.reporter.ui).show(block, { diagnostic: true });
    }
    return shown;
  }
}

/** Runs a line, and gives how it ended. */
export function executeLine(runtime: Runtime, input: Input, { signal, ui }: RunOptions): Promise<Outcome> {
  return supervise(runtime, { signal }, (run) => new LineRun(runtime, run, input, ui).toEnd());
}

/** Runs a line as a prompt does: it goes into history, and errors and returned values are shown. */
export function submitLine(
  runtime: Runtime,
  input: Input,
  options: RunOptions & Submission,
): Promise<Outcome> {
  const { signal, ui } = options;
  const onFault = (thrown: unknown): Promise<void> => runtime.reporter.report(thrown);
  return supervise(runtime, { signal, onFault }, (run) =>
    new LineRun(runtime, run, input, ui, options).toEnd(),
  );
}
