import { errorOf, type History, type Session, type Ui } from '@virgule/store';
import { Activity } from './activity.js';
import { Dispatcher, patience } from './dispatcher.js';
import { EditingSwitch } from './editing-switch.js';
import { type Draft, emptyDraft } from './editor/draft.js';
import { Keyboard } from './keyboard.js';
import { Keymap } from './keys/keymap.js';
import { describeEntered, describeLine, withTypedAhead } from './line/describe-line.js';
import { Line } from './line/line.js';
import type { Highlight } from './line/marks.js';
import type { Prompt, PromptOptions } from './prompt.js';
import { describeQuestion } from './questions/describe-question.js';
import { Questions } from './questions/questions.js';
import { TypingGuard } from './questions/typing-guard.js';
import { Runner } from './runner.js';
import type { Hint, Snapshot } from './snapshot.js';
import type { PromptView } from './view.js';

type Cause = 'user' | 'work';

/** How many of the lines that wait are named in a snapshot. */
const previewed = 3;
/** What a view does for handlers as it is. */
const passedToView = [
  'show',
  'stream',
  'clear',
  'terminalSize',
  'handOver',
  'page',
  'copy',
  'extension',
] as const;

/** Wires the parts of a prompt to one another, to the session and to a view. */
export class Controller {
  readonly listeners = new Set<(cause: Cause) => void>();
  readonly line: Line;
  readonly questions: Questions;
  readonly runner: Runner;
  readonly keyboard: Keyboard<Prompt>;
  readonly #activity = new Activity(() => this.changed('work'));
  readonly #editing: EditingSwitch;
  readonly #typing: TypingGuard;
  readonly #dispatcher: Dispatcher;
  #view: PromptView | undefined;
  #history: History | undefined;
  #snapshot: Snapshot | undefined;
  /** The part of the snapshot that only the user changes. */
  #entry: Pick<Snapshot, 'field' | 'hint' | 'menu'> | undefined;
  readonly #highlight: Highlight = (text, language) => this.#view?.highlight?.(text, language);

  /** `prompt` gives what an author's key functions are called with. */
  constructor(
    private readonly session: Session,
    prompt: () => Prompt,
  ) {
    const changed = (): void => this.changed('user');
    const line = new Line(session, changed);
    const questions = new Questions({
      show: (block) => {
        changed();
        this.#view?.show(block, {});
      },
      advanced: () => this.#advanced(),
      changed,
    });
    const runner = new Runner(session, {
      run: (draft) => this.#run(draft),
      reopen: (text) => this.#reopen(text),
      idle: () => this.#idle(),
    });
    const typing = new TypingGuard(questions, () => line.draft.text !== '', changed);
    const warn = (message: string): void => this.#warn(message);
    const editing = new EditingSwitch({ session, line, changed, warn });
    const dispatcher = new Dispatcher({
      session,
      editing,
      line,
      questions,
      typing,
      runner,
      view: () => this.#view,
      hold: (until, limit) => this.keyboard.queue.hold(until, limit),
      changed,
      warn,
    });
    this.keyboard = new Keyboard({
      line,
      questions,
      dispatcher,
      editing,
      isOver: () => session.signal.aborted,
      call: (step) => this.#callKey(() => step(prompt())),
      changed,
    });
    this.line = line;
    this.questions = questions;
    this.runner = runner;
    this.#editing = editing;
    this.#typing = typing;
    this.#dispatcher = dispatcher;
  }

  configure({ history, keys, defaultKeys, editing, menu, status }: PromptOptions): void {
    if (editing) this.#editing.setOption(editing);
    if (history) this.#history = history;
    if (keys) this.keyboard.keymap = new Keymap(keys, defaultKeys);
    if (menu) this.line.isEager = menu === 'typing';
    if (status) this.#activity.setStatus(status);
    this.changed('user');
  }

  /** Keys wait until the session has started, or has a question. */
  attach(view: PromptView): () => void {
    const { session, keyboard, questions, line } = this;
    this.#view = view;
    const detach = session.attach(this.#uiFor(view));
    const asked = this.#dispatcher.untilSettled();
    // A listener to the start may change the state or enter a mode.
    const started = session.start().then(() => this.changed('user'));
    keyboard.queue.hold(Promise.all([this.#loadHistory(), Promise.race([started, asked])]), patience.author);
    return () => {
      detach();
      if (this.#view !== view) return;
      keyboard.clear();
      questions.cancelAll();
      line.menu.close();
      this.#view = undefined;
      this.changed('user');
    };
  }

  changed(cause: Cause): void {
    this.#snapshot = undefined;
    if (cause === 'user') {
      this.#entry = undefined;
      // Before a view is attached, the session has not read its settings, and a warning has nowhere to go.
      if (this.#view) this.#editing.refresh();
    }
    for (const listener of this.listeners) listener(cause);
  }

  get snapshot(): Snapshot {
    const { line, questions, runner } = this;
    this.#entry ??= this.#describeEntry();
    const { field, hint, menu } = this.#entry;
    this.#snapshot ??= {
      field,
      hint,
      menu,
      draft: line.draft.text,
      vi: questions.current ? undefined : line.viStatus,
      question: questions.current?.asking?.question,
      dialog: questions.current?.dialog,
      busy: runner.busy,
      startedAt: runner.startedAt,
      progress: this.#activity.progress,
      queue: { length: runner.waiting, first: runner.preview(previewed) },
      status: this.#activity.status,
    };
    return this.#snapshot;
  }

  #describeEntry(): Pick<Snapshot, 'field' | 'hint' | 'menu'> {
    const { current } = this.questions;
    const { typedAhead } = this.keyboard;
    const draft = typedAhead && { ...emptyDraft, ...typedAhead };
    if (current?.asking) return describeQuestion({ ...current.asking, draft: draft ?? current.asking.draft });
    let entry = describeLine(this.line, this.session.prompt, this.#highlight);
    if (draft) entry = withTypedAhead(entry, draft, this.session, this.#highlight);
    if (current) return { ...entry, hint: undefined, menu: { items: [], selected: -1 } };
    return { ...entry, hint: this.#notice() ?? entry.hint };
  }

  #notice(): Hint | undefined {
    const notice = (text: string): Hint => ({ kind: 'notice', message: [{ text, tone: 'muted' }] });
    const { first } = this.questions;
    if (first) return notice(`Waiting until you pause: ${first.asking?.question.message ?? 'a question'}`);
    if (this.#dispatcher.isLeaving)
      return notice(`Press ${this.keyboard.keymap.label('interrupt')} again to exit.`);
    return undefined;
  }

  #uiFor(view: PromptView): Ui {
    const passed = passedToView.flatMap((name) => (view[name] ? [[name, view[name].bind(view)]] : []));
    const ui: Ui = {
      ...(Object.fromEntries(passed) as Ui),
      progress: (block) => this.#activity.startProgress(block),
      status: (status) => this.#activity.setStatus(status),
    };
    if (view.isAttended !== false) ui.ask = (question, signal) => this.questions.ask(question, signal);
    return ui;
  }

  async #loadHistory(): Promise<void> {
    try {
      this.line.recall.load((await this.#history?.load()) ?? []);
    } catch (thrown) {
      this.#warn(`The history could not be read: ${errorOf(thrown).message}`);
    }
  }

  async #run(draft: Draft): Promise<void> {
    const { session, line } = this;
    const { masked } = session.inspect(draft.text);
    line.recall.add(masked);
    // First, since a view may draw as it is given output.
    this.changed('user');
    this.#view?.echo(session.prompt, describeEntered(session, draft, masked, this.#highlight));
    this.#view?.beforeLine?.();
    await session.submit(draft.text, { history: this.#history });
    this.#view?.afterLine?.();
    line.recheck();
  }

  #reopen(text: string): boolean {
    if (this.#view?.isAttended === false) return false;
    this.line.set(`${text}\n${this.line.draft.text}`);
    return true;
  }

  #idle(): void {
    this.#dispatcher.settle();
    this.changed('user');
  }

  #advanced(): void {
    this.#typing.review();
    if (this.questions.first) this.#dispatcher.settle();
    this.changed('user');
  }

  #callKey(call: () => unknown): boolean {
    const fail = (thrown: unknown): void => this.#warn(`A key's function failed: ${errorOf(thrown).message}`);
    const redraw = (): void => {
      this.line.recheck();
      this.changed('user');
    };
    try {
      const result = call();
      void Promise.resolve(result).catch(fail).then(redraw);
      return result !== false;
    } catch (thrown) {
      fail(thrown);
      return true;
    }
  }

  #warn(text: string): void {
    this.#view?.show({ type: 'text', text, tone: 'error' }, { diagnostic: true });
  }
}
