import { type Dispatcher, patience } from './dispatcher.js';
import type { EditingSwitch } from './editing-switch.js';
import {
  applyEdit,
  editBetween,
  type FieldText,
  intentOf,
  type RelativeEdit,
} from './editor/relative-edit.js';
import type { Action, Intent } from './keys/actions.js';
import { KeyQueue } from './keys/key-queue.js';
import { Keymap, type Step } from './keys/keymap.js';
import { type Keystroke, splitFirst } from './keys/keystroke.js';
import type { Line } from './line/line.js';
import type { Questions, Turn } from './questions/questions.js';

/** A keystroke, the steps that it stands for, or a view's own edit. `seen` is the turn that had the keys when it arrived. */
type Queued<Target> = { readonly seen: Turn | undefined } & (
  | { readonly keystroke: Keystroke }
  | { readonly edit: RelativeEdit }
  | { readonly steps: readonly Step<Target>[]; readonly hasWaited?: true }
);

interface Parts<Target> {
  readonly line: Line;
  readonly questions: Questions;
  readonly dispatcher: Dispatcher;
  readonly editing: Pick<EditingSwitch, 'loading'>;
  isOver(): boolean;
  /** Calls an author's function for a key, and says whether it applied. */
  call(step: (target: Target) => unknown): boolean;
  changed(): void;
}

/** Turns keystrokes into intents, one at a time, since each may change what the next one means. */
export class Keyboard<Target> {
  keymap = new Keymap<Target>();
  readonly queue: KeyQueue<Queued<Target>>;

  /** Whether any key has reached the prompt itself, and not only a dialog, since the last change was announced. */
  #hasActed = false;
  /** The edits that are in the queue. */
  #edits: RelativeEdit[] = [];

  constructor(private readonly parts: Parts<Target>) {
    this.queue = new KeyQueue(
      (queued) => this.#take(queued),
      () => this.#announce(),
    );
  }

  press(keystrokes: readonly Keystroke[]): void {
    const seen = this.parts.questions.current;
    this.queue.push(keystrokes.map((keystroke) => ({ keystroke, seen })));
  }

  send(intent: Intent): void {
    const seen = this.parts.questions.current;
    if (intent.action !== 'replace') {
      this.queue.push([{ steps: [intent], seen }]);
      return;
    }
    const edit = editBetween(this.typedAhead ?? this.#field, intent);
    this.#edits.push(edit);
    this.queue.push([{ edit, seen }]);
    if (this.#edits.length > 0) this.parts.changed();
  }

  /** The field with the edits that still wait their turn, if any do. A view's own field cannot wait for its text. */
  get typedAhead(): FieldText | undefined {
    return this.#edits.length > 0 ? this.#edits.reduce(applyEdit, this.#field) : undefined;
  }

  get #field(): FieldText {
    const { questions, line } = this.parts;
    return questions.current?.asking?.draft ?? line.search?.query ?? line.draft;
  }

  /** Drops the keys that wait. */
  clear(): void {
    this.queue.clear();
    this.#edits = [];
  }

  /** Calls back once the keys that wait have been acted on. */
  afterKeys(callback: () => void): void {
    this.queue.push([{ steps: [callback], seen: undefined }]);
  }

  usesKey(name: string): boolean {
    const { questions, dispatcher } = this.parts;
    if (questions.current?.dialog || this.keymap.isInChord(name)) return true;
    if (this.#viIntentFor({ type: 'key', name })) return true;
    return this.keymap.stepsFor(name).some((step) => typeof step === 'function' || dispatcher.applies(step));
  }

  /** The keys that do an action. Escape is needed twice while vi takes the first. */
  keyFor(action: Action): string | undefined {
    const label = this.keymap.label(action);
    const isTaken = label === 'Escape' && this.#viIntentFor({ type: 'key', name: 'escape' });
    return isTaken ? 'Escape Escape' : label;
  }

  #announce(): void {
    if (!this.#hasActed) return;
    this.#hasActed = false;
    this.parts.changed();
  }

  #take(queued: Queued<Target>): void {
    const { questions, dispatcher, editing, isOver } = this.parts;
    const { seen } = queued;
    if (editing.loading) {
      this.queue.hold(editing.loading);
      this.queue.push([queued]);
      return;
    }
    if ('edit' in queued) {
      this.#edits.shift();
      this.queue.push([{ steps: [intentOf(queued.edit, this.#field)], seen }]);
      return;
    }
    if (isOver()) return;
    if ('steps' in queued) {
      this.#hasActed = true;
      this.#trySteps(queued);
      return;
    }
    const dialog = questions.current?.dialog;
    if (dialog && !this.#passesDialogs(queued.keystroke)) {
      const [first, rest] = splitFirst(queued.keystroke);
      if (rest) this.queue.push([{ keystroke: rest, seen }]);
      dispatcher.holdForAnswer(Promise.resolve(dialog.press(first)));
      return;
    }
    if (this.#giveToVi(queued.keystroke, seen)) return;
    const { steps, rest } = this.keymap.translate(queued.keystroke);
    this.queue.push(
      rest
        ? [
            { steps, seen },
            { keystroke: rest, seen },
          ]
        : [{ steps, seen }],
    );
  }

  #viIntentFor(keystroke: Keystroke): Intent | undefined {
    const { line, questions } = this.parts;
    if (!line.vi || line.search || questions.current) return undefined;
    return line.vi.intentFor(keystroke, keystroke.type === 'key' && this.keymap.isRebound(keystroke.name));
  }

  /** Queues what a keystroke stands for with vi editing, and says whether it has such a meaning. */
  #giveToVi(keystroke: Keystroke, seen: Turn | undefined): boolean {
    const { line, questions } = this.parts;
    if (!line.vi || questions.current) return false;
    const split =
      keystroke.type === 'key' && !this.keymap.isRebound(keystroke.name) && line.vi.splitAlt(keystroke.name);
    const intent = this.#viIntentFor(keystroke);
    if (split) this.queue.push(split.map((part) => ({ keystroke: part, seen })));
    else if (intent) this.queue.push([{ steps: [intent], seen }]);
    else return false;
    this.keymap.dropChord();
    return true;
  }

  /** Ctrl+C and Ctrl+Z keep their meaning whatever has the keys. */
  #passesDialogs(keystroke: Keystroke): boolean {
    if (keystroke.type !== 'key') return false;
    if (keystroke.name === 'ctrl+c') return true;
    const steps = this.keymap.stepsFor(keystroke.name);
    return steps.some((step) => typeof step === 'object' && ['interrupt', 'suspend'].includes(step.action));
  }

  #trySteps({ steps, seen, hasWaited }: Extract<Queued<Target>, { steps: unknown }>): void {
    const { line, questions, dispatcher, call } = this.parts;
    for (const [index, step] of steps.entries()) {
      const completing = typeof step === 'object' && !questions.current && line.awaitsMenu(step);
      if (completing) {
        // A key that has waited in vain is dropped, rather than act on the last results.
        if (hasWaited) return;
        this.queue.hold(completing, patience.author);
        this.queue.push([{ steps: steps.slice(index), seen, hasWaited: true }]);
        return;
      }
      if (typeof step === 'function' ? call(step) : dispatcher.dispatch(step, seen)) return;
    }
  }
}
