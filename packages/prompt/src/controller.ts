import { paint } from '@virgule/format';
import type { History, Session, TextStream, Ui } from '@virgule/store';
import { emptyDraft } from '../editor/draft.js';
import type { Input } from '../keys/decoder.js';
import { type Intent, Keymap, type Keys } from '../keys/keymap.js';
import { drawEcho } from '../view/draft.js';
import { messageOf } from './error-message.js';
import type { Host } from './host.js';
import { IntentQueue } from './intent-queue.js';
import { Line } from './line.js';
import { Output } from './output.js';
import { Questions } from './questions.js';
import { Runner } from './runner.js';

interface ControllerOptions {
  readonly history?: History | undefined;
  readonly keys?: Keys | undefined;
  /** Whether the menu and suggestions come unasked. */
  readonly eager: boolean;
  /** Whether someone is there to answer questions. */
  readonly attended: boolean;
}

/** How long, in milliseconds, keys wait: for a command to end or ask, and for a completer or validator. */
const patience = { command: 50, author: 2000 } as const;
const scrolls = {
  'page-up': [-1, 'page'],
  'page-down': [1, 'page'],
  'scroll-up': [-3, 'row'],
  'scroll-down': [3, 'row'],
} as const;

/** A shell with no screen: it takes keys, runs lines, and holds everything that there is to draw. */
export class Controller {
  readonly keymap: Keymap;
  readonly line: Line;
  readonly output: Output;
  readonly questions: Questions;
  readonly runner: Runner;
  /** For what the program writes to its standard streams. */
  readonly stray: TextStream;
  /** Ctrl+C was the last key, and had nothing to cancel. */
  leaving = false;
  readonly #intents: IntentQueue;
  #settle: (() => void) | undefined;
  #waitedFor: Intent | undefined;

  constructor(
    readonly session: Session,
    private readonly host: Host,
    private readonly options: ControllerOptions,
  ) {
    this.keymap = new Keymap(options.keys);
    this.line = new Line(session, options.eager, () => host.redraw.soon());
    this.output = new Output(host);
    this.stray = this.output.paintedStream();
    this.questions = new Questions(host);
    const ran = (): void => {
      this.stray.end();
      this.line.recheck();
    };
    const idle = (): void => {
      this.#settle?.();
      host.redraw.soon();
    };
    this.runner = new Runner(
      session,
      host,
      { recall: this.line.recall, history: options.history },
      { ran, idle },
    );
    this.#intents = new IntentQueue(
      (intent) => this.#handle(intent),
      () => host.redraw.soon(),
    );
  }

  /** Starts the session, and gives the function that lets go of it. Keys wait until it has started. */
  start(): () => void {
    const { session, output, options } = this;
    const ui: Ui = {
      show: (block, destination) => output.show(block, destination),
      stream: (destination) => output.stream(destination),
      progress: (block) => output.progress(block),
      status: (status) => output.status(status),
      clear: (destination) => output.clear(destination),
    };
    if (options.attended) {
      ui.ask = (question, signal) => {
        this.#settle?.();
        return this.questions.ask(question, signal);
      };
    }
    const detach = session.attach(ui);
    const loaded = (async () => this.line.recall.load((await options.history?.load()) ?? []))().catch(
      (error) => this.warn(`The history could not be read: ${messageOf(error)}`),
    );
    const asked = new Promise<void>((resolve) => {
      this.#settle = resolve;
    });
    this.#intents.hold(Promise.all([loaded, Promise.race([session.start(), asked])]), patience.author);
    return () => {
      this.#intents.stop();
      this.questions.cancelAll();
      this.line.menu.close();
      this.stray.end();
      detach();
    };
  }

  receive(inputs: readonly Input[]): void {
    for (const input of inputs) {
      if (input.type === 'report' && /^[IO]$/.test(input.text))
        void this.session.emit(input.text === 'I' ? 'focus' : 'blur');
    }
    this.#intents.push(inputs.flatMap((input) => this.keymap.translate(input)));
  }

  resized(): void {
    this.host.redraw.soon();
    void this.session.emit('resize', { columns: this.host.width(), rows: this.host.height() });
  }

  warn(text: string): void {
    this.host.print(paint(text, this.host.theme, 'error'));
  }

  #handle(intent: Intent): boolean {
    const { line, host, runner } = this;
    const { action } = intent;
    const { leaving } = this;
    if (this.session.signal.aborted) return true;
    if (line.menu.pending && !this.questions.current && line.needsMenu(intent)) {
      // A key that has waited in vain is dropped, rather than act on the last results.
      if (this.#waitedFor === intent) return true;
      this.#waitedFor = intent;
      this.#intents.hold(line.menu.pending, patience.author);
      return false;
    }
    this.#waitedFor = undefined;
    this.leaving = false;
    if (action === 'suspend') host.suspend?.();
    else if (action === 'clear-screen') host.clear();
    else if (action === 'interrupt' && (runner.busy || this.questions.current)) this.#cancel();
    else if (this.questions.current) this.#answer(intent);
    else if (action === 'delete-or-exit' && line.draft.text === '' && !line.search) runner.close();
    else {
      const handled = line.handle(intent);
      if (typeof handled === 'object') this.#intents.hold(handled, patience.author);
      else if (!handled) this.#command(intent, leaving);
    }
    return true;
  }

  #command(intent: Intent, leaving: boolean): void {
    const { line, host, runner } = this;
    if (intent.action === 'submit' && line.draft.text.trim() === '') {
      line.take(false);
      if (!runner.busy) host.print(drawEcho(this.session.prompt, emptyDraft, [], host.theme));
    } else if (intent.action === 'submit' || intent.action === 'run') {
      // A line that has to wait is checked when its turn comes, since those before it may change what is valid.
      const drafts = 'text' in intent ? [{ ...emptyDraft, text: intent.text }] : line.take(!runner.busy);
      if (!drafts) return;
      if (!runner.busy) this.#letCommandSettle();
      host.scroll?.(Infinity, 'row');
      runner.add(drafts);
    } else if (intent.action === 'interrupt') {
      if (line.draft.text !== '') line.set('');
      else if (leaving) runner.close();
      else this.leaving = true;
    } else if (intent.action === 'open-editor' && host.editText) {
      line.menu.close();
      this.#intents.hold(
        host.editText(line.draft.text).then(
          (text) => line.set(text),
          (error) => this.warn(messageOf(error)),
        ),
      );
    } else if (Object.hasOwn(scrolls, intent.action)) {
      const [amount, unit] = scrolls[intent.action as keyof typeof scrolls];
      host.scroll?.(amount, unit);
    }
  }

  #cancel(): void {
    this.#letCommandSettle();
    this.runner.interrupt();
    this.questions.cancelAll();
  }

  #answer(intent: Intent): void {
    const judged = this.questions.handle(intent);
    if (!judged) return;
    const settled = judged.then(() => {
      if (this.runner.busy && !this.questions.current) this.#letCommandSettle();
      this.host.redraw.soon();
    });
    this.#intents.hold(settled, patience.author);
  }

  /** Keys typed ahead may be meant for a question that the command is about to ask. */
  #letCommandSettle(): void {
    const settled = new Promise<void>((resolve) => {
      this.#settle = resolve;
    });
    this.#intents.hold(settled, patience.command);
  }
}
