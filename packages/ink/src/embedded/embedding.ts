import { createTheme, wantsColor } from '@virgule/format/light';
import { clearWindow, lendKeyboard } from '@virgule/internal/node';
import type { Prompt } from '@virgule/prompt';
import type { TerminalSize } from '@virgule/store';
import type { ShellOptions } from '@virgule/terminal';
import {
  CursorShape,
  createView,
  cursor,
  type Device,
  freshRow,
  type Input,
  identify,
  isAnimated,
  Pacer,
  pasteMarks,
  plainKeys,
  type Scene,
  StrayOutput,
  sceneOf,
  sendInputs,
  sizeOf,
  Transcript,
} from '@virgule/terminal/internal';
import { fromInk } from '../bridge/text.js';
import { type ComponentHost, extensionName } from '../context.js';
import { createEmbeddedHost } from './dialog-app.js';
import { HostKeyboard } from './host-keyboard.js';
import { HostOutput } from './host-output.js';

/** What a shell borrows from the Ink app that it is in. */
export interface HostApp {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  /** Whether Ink draws on a terminal as things change, so that its writes can be followed. */
  readonly isLive: boolean;
  /** The keys that the app read before there was a shell to take them. */
  readonly typedAhead: string;
  writeAbove(text: string): void;
  /** In rows. */
  height(): number;
}

/** A shell inside someone else's Ink app. React subscribes to it, and draws it. */
export class Embedding implements Device {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  readonly env = process.env;
  readonly transcript: Transcript;
  readonly stray: StrayOutput;
  readonly #redraw = new Pacer(() => this.#draw());
  readonly #cursorShape = new CursorShape();
  readonly #keyboard: HostKeyboard;
  readonly #host: ComponentHost;
  readonly #listeners = new Set<() => void>();
  #output: HostOutput | undefined;
  #scene: Scene;
  /** Finished lines that have yet to be written. */
  #printed = '';
  #typedAhead: string;
  #hasKeys = false;
  #isLent = false;

  constructor(
    private readonly prompt: Prompt,
    private readonly app: HostApp,
    { theme, highlight, escapeTimeout }: ShellOptions,
  ) {
    this.stdin = app.stdin;
    this.stdout = app.stdout;
    this.#typedAhead = app.typedAhead;
    this.transcript = new Transcript(
      {
        width: () => this.size().columns,
        print: (text) => {
          this.#printed += text;
        },
        clear: () => {
          this.#printed = clearWindow;
        },
        changed: () => this.#redraw.soon(),
      },
      { theme: wantsColor(this.env, app.stdout.isTTY) ? createTheme(theme) : undefined, highlight },
    );
    this.stray = new StrayOutput(this.transcript.stream({ format: 'ansi' }));
    this.#keyboard = new HostKeyboard(app.stdin, prompt, (inputs) => this.#receive(inputs), escapeTimeout);
    this.#host = createEmbeddedHost(prompt, { render: () => this.drawNow(), print: this.stray.write });
    this.#scene = sceneOf(prompt, this.transcript);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly scene = (): Scene => this.#scene;

  /** Runs the prompt until the result is called. */
  start(): () => void {
    const { prompt, app, stdout, stray, transcript } = this;
    const clean = (frame: string): string => fromInk(frame, transcript.looks.theme);
    const handlers = { writeAbove: app.writeAbove, stray: stray.write, clean };
    this.#output = app.isLive ? HostOutput.join(stdout, handlers) : undefined;
    this.#redraw.start();
    const resized = (): void => {
      this.#output?.eraseRewrapped(app.height());
      this.drawNow();
      void prompt.session.emit('resize', this.size());
    };
    stdout.prependListener('resize', resized);
    const unsubscribe = prompt.subscribe((cause) =>
      cause === 'user' ? this.#redraw.soon() : this.#redraw.steadily(),
    );
    const detach = prompt.attach(createView(this, prompt.session.signal));
    return () => {
      detach();
      unsubscribe();
      stdout.off('resize', resized);
      stray.end();
      this.#redraw.stop();
      this.#flush();
      this.#output?.leave(handlers);
    };
  }

  /** Takes keys until the result is called. Ink has to be in raw mode meanwhile. */
  takeKeys(wasRaw: boolean): () => void {
    const close = this.#keyboard.open();
    if (!wasRaw || this.#typedAhead !== '') void this.#keyboard.reader.readTypedAhead();
    if (this.#typedAhead !== '') this.#keyboard.reader.read(this.#typedAhead);
    this.#typedAhead = '';
    this.#hasKeys = true;
    this.#setModes(pasteMarks.on + (this.#output && this.#output.identity === undefined ? identify : ''));
    this.#showMode();
    return () => {
      this.#setModes(pasteMarks.off + this.#cursorShape.changeTo(undefined));
      this.#hasKeys = false;
      close();
    };
  }

  size(): TerminalSize {
    return sizeOf(this.stdout);
  }

  write(text: string): void {
    if (this.#output) this.#output.write(text);
    else this.stdout.write(text);
  }

  drawNow(): void {
    this.#redraw.now();
  }

  extension(name: string): unknown {
    return name === extensionName && this.stdin.isTTY ? this.#host : undefined;
  }

  restoreModes(): void {
    if (!this.#hasKeys || this.#isLent) return;
    this.#setModes(pasteMarks.on + this.#cursorShape.restore());
  }

  async lend(callback: () => Promise<void>): Promise<void> {
    if (!this.stdout.isTTY || !this.stdin.isTTY) return callback();
    this.#flush();
    this.#output?.hide();
    this.write(pasteMarks.off + plainKeys.on + this.#cursorShape.changeTo(undefined) + cursor.on);
    this.#isLent = true;
    await lendKeyboard(this.stdin, callback);
    this.#isLent = false;
    const modes = cursor.off + plainKeys.off + (this.#hasKeys ? pasteMarks.on : '');
    this.write(freshRow(this.size().columns) + modes);
    void this.#keyboard.reader.readTypedAhead();
    this.#output?.show();
    this.drawNow();
  }

  #setModes(sequences: string): void {
    if (this.stdout.isTTY && !this.#isLent) this.write(sequences);
  }

  #showMode(): void {
    const shape =
      this.#hasKeys && !this.#isLent ? this.#cursorShape.changeTo(this.#scene.snapshot.vi?.mode) : '';
    if (shape !== '') this.#setModes(shape);
  }

  #receive(inputs: readonly Input[]): void {
    for (const input of inputs) {
      if (this.#output && input.type === 'report' && input.text.startsWith('>'))
        this.#output.identity = input.text;
    }
    sendInputs(this.prompt, inputs);
  }

  #flush(): void {
    const printed = this.#printed;
    this.#printed = '';
    if (printed !== '') (this.#output ?? this.app).writeAbove(printed);
  }

  #draw(): boolean {
    if (this.#isLent) return false;
    this.#flush();
    this.#scene = sceneOf(this.prompt, this.transcript);
    this.#showMode();
    for (const listener of this.#listeners) listener();
    return isAnimated(this.#scene.snapshot);
  }
}
