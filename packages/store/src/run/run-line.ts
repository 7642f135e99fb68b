import type { Outcome } from '../api/errors.js';
import type { History } from '../api/ports.js';
import type { RunOptions } from '../api/session-options.js';
import type { SystemShell } from '../api/system-shell.js';
import type { Ui } from '../api/ui.js';
import { cancelled, failed, refusal } from '../base/failure.js';
import { type Input, withLineOptions } from '../line/grammar.js';
import { type MaskedLine, maskLine, publicLine } from '../line/mask.js';
import { newAliasBudget } from '../line/match.js';
import { type Plan, readNextStep, readPlan } from '../line/plan.js';
import { blockingProblemOf } from '../line/plan-problems.js';
import { isStorable } from '../line/secret-spans.js';
import { type ShellLine, type Tail, tailOf } from '../line/shell-syntax.js';
import { isPending, type Step, settleStep } from '../line/step.js';
import { announceEnd, type Ended } from './announce.js';
import { CommandCall } from './command-call.js';
import { perform } from './perform.js';
import { errorBlock, presentValue } from './present.js';
import { type CapturedEnd, runCaptured, runShellLine } from './run-shell.js';
import { runStep, type StepOptions } from './run-step.js';
import type { Invocation, Nesting, Runtime } from './runtime.js';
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

/** How a line came to be run. With neither `submission` nor `nesting`, it was executed. */
interface Circumstances {
  readonly ui: Ui | undefined;
  readonly submission?: Submission;
  readonly shell?: SystemShell;
  readonly nesting?: Nesting;
}

/** What is known of a command that has ended. */
interface Conclusion {
  readonly name: string | undefined;
  readonly startedAt: number;
  readonly step?: Step;
  readonly isPiped?: boolean;
}

/** One line, from its first command to its last. */
class LineRun implements Invocation {
  readonly isArgv: boolean;
  readonly ui: Ui | undefined;
  readonly showsValues: boolean;
  readonly depth: number;
  readonly #submission: Submission | undefined;
  readonly #shell: SystemShell | undefined;
  readonly #nesting: Nesting | undefined;
  readonly #plan: Plan;
  #masked: MaskedLine | undefined;
  #publicLine: string | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly run: Run,
    input: Input,
    { ui, submission, shell, nesting }: Circumstances,
  ) {
    this.isArgv = typeof input !== 'string';
    this.ui = ui;
    this.showsValues = submission !== undefined || nesting?.parent.showsValues === true;
    this.depth = nesting ? (nesting.parent.depth ?? 0) + 1 : 0;
    this.#submission = submission;
    this.#shell = shell;
    this.#nesting = nesting;
    const options = shell ? { shell: true } : nesting && { fill: nesting.fill };
    const grammar = options ? withLineOptions(runtime.grammar, options) : runtime.grammar;
    this.#plan = readPlan(grammar, input, { isCommand: nesting !== undefined });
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
    const history = this.#submission?.history;
    const remembered = history && this.#remember(history);
    if (!this.#nesting && events.listens('input'))
      await this.run.wait(events.emit('input', { line: this.line() }));
    const startedAt = Date.now();
    let outcome: Outcome;
    if (problem) outcome = await this.#conclude({ outcome: failed(problem) }, { name: undefined, startedAt });
    else if (first) outcome = await this.#runChain(first);
    else if (this.#plan.shellLine) outcome = await this.#runShellLine(this.#plan.shellLine);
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
    const { textHandler, argvText } = this.#plan;
    const text = argvText?.binding.values.text ?? this.#plan.text;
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
    let input = this.#nesting?.input;
    let isSkipped = false;
    for (;;) {
      if (!isSkipped && isPending(step)) step = await run.wait(settleStep(step));
      const tail = tailOf(step, this.#plan.text);
      const { operator, shellLine } = tail;
      let kept: Uint8Array | undefined;
      if (!isSkipped || tail.problem) {
        const isPiped = operator ? operator.value === '|' && !shellLine : this.#nesting?.isPiped === true;
        const about = { name: step.chosen?.target.name, startedAt: Date.now(), step, isPiped };
        const ended = await this.#runStep(step, tail, { input, isPiped, canAsk: this.#canAsk() });
        outcome = await this.#conclude(ended, about);
        input = isPiped && outcome.ok ? outcome.value : undefined;
        kept = ended.kept;
      }
      if (!operator || run.hasExited || step.match.limit || tail.problem) return outcome;
      if (run.isCancelled || (!outcome.ok && outcome.error.code === 'cancelled')) return failed(cancelled());
      isSkipped = skipsNext(operator.value, outcome, isSkipped);
      if (shellLine) {
        if (!isSkipped) return this.#runShellLine(shellLine, kept);
        // What a command printed before it failed is not lost, and neither is its failure.
        if (kept?.length) await this.#runShellLine(shellLine, kept);
        return outcome;
      }
      step = readNextStep(runtime.grammar, step, operator, budget);
      isSkipped ||= step.isEmpty;
      if (isSkipped) input = undefined;
    }
  }

  /** Runs a step, with its output captured if that goes to a file or a program. */
  #runStep(step: Step, tail: Tail, options: StepOptions): Promise<CapturedEnd> {
    const { redirection, operator, shellLine, problem } = tail;
    const shell = this.#shell;
    if (problem) return Promise.resolve({ outcome: failed(problem) });
    if (!shell || !(redirection || (shellLine && operator?.value === '|')))
      return runStep(this, step, options);
    const { runtime, run, isArgv, showsValues } = this;
    const file = redirection?.file && { path: redirection.file.value, append: redirection.append };
    return runCaptured(
      this.ui ?? runtime.reporter.ui,
      () => run.wait(shell.capture(file)),
      (ui) => runStep({ runtime, run, ui, isArgv, showsValues, line: () => this.line() }, step, options),
    );
  }

  async #runShellLine({ text }: ShellLine, input?: Uint8Array): Promise<Outcome> {
    const about = { name: '!', startedAt: Date.now() };
    return this.#conclude(await runShellLine(this, this.#shell as SystemShell, text, input), about);
  }

  /** Only someone who is typing at a prompt can be asked. */
  #canAsk(): boolean {
    const { isArgv, runtime, ui } = this;
    const submission = this.#submission;
    return submission !== undefined && !submission.origin && !isArgv && canAskAt(runtime, ui);
  }

  /** Shows how a command ended, if the line was submitted, and tells the listeners. */
  async #conclude(ended: Ended, about: Conclusion): Promise<Outcome> {
    const shown = this.showsValues && !about.isPiped ? presentValue(ended) : ended;
    const { outcome, call } = shown;
    if (this.#submission && !outcome.ok) {
      const block = errorBlock(outcome.error, this.#mask(), {
        step: about.step,
        origin: this.#submission.origin,
      });
      (this.ui ?? this.runtime.reporter.ui).show(block, { diagnostic: true });
    }
    if (call?.output?.hasPrinted) this.#nesting?.onPrinted();
    const announced = announceEnd(this, shown, about);
    if (announced) await announced;
    return outcome;
  }
}

/** Runs a line, and gives how it ended. */
export function executeLine(runtime: Runtime, input: Input, { signal, ui }: RunOptions): Promise<Outcome> {
  return supervise(runtime, { signal }, (run) => new LineRun(runtime, run, input, { ui }).toEnd());
}

/** Runs a line as a prompt does: it goes into history, and errors and returned values are shown. */
export function submitLine(
  runtime: Runtime,
  input: Input,
  options: RunOptions & Submission,
  shell: SystemShell | undefined,
): Promise<Outcome> {
  const { signal, ui } = options;
  const onFault = (thrown: unknown): Promise<void> => runtime.reporter.report(thrown);
  return supervise(runtime, { signal, onFault }, (run) =>
    new LineRun(runtime, run, input, { ui, submission: options, shell }).toEnd(),
  );
}

/** Runs a line inside a command, as a part of that command's run. */
export async function runNestedLine(runtime: Runtime, line: string, nesting: Nesting): Promise<Outcome> {
  const { run, ui, depth = 0 } = nesting.parent;
  const limit = runtime.grammar.tree.nesting;
  if (depth < limit) return new LineRun(runtime, run, line, { ui, nesting }).toEnd();
  return failed(
    refusal({ code: 'limit', message: `Commands run one another past the nesting limit of ${limit}.` }),
  );
}
