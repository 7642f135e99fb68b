import { errorOf, type Session } from '@virgule/store';
import type { EditingSwitch } from './editing-switch.js';
import { emptyDraft } from './editor/draft.js';
import type { Intent } from './keys/actions.js';
import type { Line } from './line/line.js';
import type { Questions, Turn } from './questions/questions.js';
import type { TypingGuard } from './questions/typing-guard.js';
import type { Runner } from './runner.js';
import type { PromptView } from './view.js';

/** How long, in milliseconds, keys wait: for a command to end or ask, and for a completer or validator. */
export const patience = { command: 50, author: 2000 } as const;

const scrolls: Partial<Record<Intent['action'], readonly [number, 'row' | 'page']>> = {
  'page-up': [-1, 'page'],
  'page-down': [1, 'page'],
  'scroll-up': [-3, 'row'],
  'scroll-down': [3, 'row'],
};

/** The parts of a prompt that an intent can reach. */
interface Parts {
  readonly session: Pick<Session, 'prompt'>;
  readonly line: Line;
  readonly editing: Pick<EditingSwitch, 'toggle'>;
  readonly questions: Questions;
  readonly typing: TypingGuard;
  readonly runner: Runner;
  view(): PromptView | undefined;
  /** Keeps later keys until `until` settles, or `patience` milliseconds have passed. */
  hold(until: Promise<unknown>, patience?: number): void;
  changed(): void;
  warn(message: string): void;
}

/** Takes each intent to the part of the prompt that it is meant for. */
export class Dispatcher {
  /** Ctrl+C was the last key, and had nothing to cancel. */
  isLeaving = false;
  #settle: (() => void) | undefined;

  constructor(private readonly parts: Parts) {}

  /** Whether an action has anything to act on. Only those that a view may share with its surroundings are in doubt. */
  applies({ action }: Intent): boolean {
    const { line, questions, runner } = this.parts;
    const isOpen = questions.current !== undefined || line.search !== undefined || line.menu.items.length > 0;
    if (action === 'cancel-command') return runner.busy || questions.first !== undefined;
    if (action === 'cancel' || action === 'complete-previous') return isOpen;
    return action !== 'complete' || isOpen || line.draft.text !== '';
  }

  /** Acts on an intent, and says whether it applied. `seen` is the turn that had the keys when it arrived. */
  dispatch(intent: Intent, seen: Turn | undefined): boolean {
    const { questions, typing, line, view } = this.parts;
    const { action } = intent;
    const wasLeaving = this.isLeaving;
    this.isLeaving = false;
    if (action === 'suspend') this.parts.hold(Promise.resolve(view()?.suspend?.()));
    else if (action === 'clear-screen') view()?.clear?.({});
    else if (action === 'toggle-editing') this.parts.editing.toggle();
    else if (action === 'normal-mode') return !questions.current && !line.search && this.#toLine(intent);
    else if (action === 'cancel-command') return this.#cancelCommand();
    else if (action === 'interrupt') return this.#cancelCommand() || this.#interruptLine(wasLeaving);
    else {
      // Down is the way to a question that waits for the user to stop typing.
      if (action === 'down' && questions.first && line.menu.items.length === 0) questions.begin();
      const isForLine = !questions.current || action === 'run' || typing.isForDraft(intent, seen);
      if (isForLine) return this.#toLine(intent);
      this.holdForAnswer(questions.handle(intent));
    }
    return true;
  }

  /** Keeps later keys until an answer has been taken, since they may be meant for the next question. */
  holdForAnswer(taken: Promise<unknown> | undefined): void {
    const { runner, questions, hold } = this.parts;
    const settled = taken?.then(() => {
      if (runner.busy && !questions.first) void this.holdForCommand();
    });
    if (settled) hold(settled, patience.author);
  }

  /** Keeps later keys for a moment, or until `settle`: they may be meant for a question that is about to be asked. */
  holdForCommand(): void {
    this.parts.hold(this.untilSettled(), patience.command);
  }

  untilSettled(): Promise<void> {
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  /** Says that the command has ended or asked its question. */
  settle(): void {
    this.#settle?.();
  }

  #cancelCommand(): boolean {
    const { runner, questions, line } = this.parts;
    if (!this.applies({ action: 'cancel-command' })) return false;
    this.holdForCommand();
    // The questions go first, or each would get a turn as the one before it is aborted.
    questions.cancelAll();
    for (const dropped of runner.interrupt()) line.recall.add(dropped);
    return true;
  }

  #interruptLine(wasLeaving: boolean): true {
    const { line, runner } = this.parts;
    if (line.search) line.handle({ action: 'cancel' });
    else if (line.draft.text !== '') line.set('');
    else if (wasLeaving) runner.close();
    else this.isLeaving = true;
    return true;
  }

  #toLine(intent: Intent): boolean {
    const { line, runner, typing, hold, changed } = this.parts;
    if (intent.action === 'delete-or-exit' && line.draft.text === '' && !line.search) {
      runner.close();
      return true;
    }
    const { text } = line.draft;
    const handled = line.handle(intent);
    if (typeof handled === 'object') hold(handled.then(changed), patience.author);
    if (line.draft.text !== text || intent.action === 'type') typing.typed();
    const applied = handled !== false || this.#beyondLine(intent);
    typing.review();
    return applied;
  }

  #beyondLine(intent: Intent): boolean {
    const { line, view, hold, warn, changed } = this.parts;
    const scroll = scrolls[intent.action];
    if (intent.action === 'submit' || intent.action === 'run') this.#enter(intent);
    else if (scroll) view()?.scroll?.(...scroll);
    else if (intent.action === 'open-editor') {
      line.menu.close();
      const edited = view()?.editText?.(line.draft.text);
      if (!edited) return false;
      hold(
        edited
          .then(
            (text) => line.set(text),
            (thrown) => warn(errorOf(thrown).message),
          )
          .then(changed),
      );
    } else return false;
    return true;
  }

  #enter(intent: Intent): void {
    const { line, runner, session, typing, view } = this.parts;
    if (intent.action === 'submit' && line.draft.text.trim() === '') {
      const blank = line.take();
      if (!runner.busy) view()?.echo(session.prompt, []);
      // It may turn out to be inside a statement that the waiting lines begin.
      else if (runner.waiting > 0) runner.add(blank);
      return;
    }
    if (intent.action === 'submit' && line.isUnfinished) {
      line.handle({ action: 'newline' });
      return;
    }
    // A line that has to wait is checked when its turn comes, since those before it may change what is valid.
    if (intent.action === 'submit' && !runner.busy && !line.validate()) return;
    const drafts = intent.action === 'run' ? [{ ...emptyDraft, text: intent.text }] : line.take();
    if (!runner.busy) {
      typing.reset();
      this.holdForCommand();
    }
    view()?.scroll?.(Infinity, 'row');
    runner.add(drafts);
  }
}
