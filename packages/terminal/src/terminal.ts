import { createTheme, wantsColor } from '@virgule/format/light';
import { interceptWrites, lendKeyboard } from '@virgule/internal/node';
import type { Prompt } from '@virgule/prompt';
import type { TerminalSize } from '@virgule/store';
import { CursorShape } from './device/cursor-shape.js';
import { Keyboard } from './device/keyboard.js';
import { Pacer } from './device/pacer.js';
import { refreshSize } from './device/refresh-size.js';
import { StrayOutput } from './device/stray-output.js';
import type { Input } from './keys/decoder.js';
import { isAnimated } from './layout/activity.js';
import type { Scene } from './layout/scene.js';
import type { RendererOptions } from './options.js';
import type { Painter } from './painter.js';
import { chooseScreen } from './screens/choose-screen.js';
import type { Screen } from './screens/screen.js';
import { focusReports, freshRow } from './screens/sequences.js';
import { Transcript } from './transcript.js';
import { type Device, sceneOf, sendInputs, sizeOf } from './view.js';

/** A terminal that a prompt has to itself. */
export class Terminal implements Device {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  readonly env: NodeJS.ProcessEnv;
  readonly transcript: Transcript;
  readonly stray: StrayOutput;
  readonly redraw = new Pacer(() => this.#draw());
  /** Whether the layout only ever adds text. */
  readonly appends: boolean;
  readonly write: (text: string) => void;
  readonly #screen: Screen;
  readonly #cursorShape = new CursorShape();
  readonly #keyboard: Keyboard | undefined;
  #painter: Painter | undefined;
  /** What has been typed so far, until the prompt is ready for it. */
  #early: readonly Input[] | undefined = [];
  #state: 'released' | 'opening' | 'held' = 'released';
  /** Kept until something changes, so that a painter can tell when it has nothing to do. */
  #scene: Scene | undefined;
  #isClosed = false;
  #reportsFocus = false;
  #restoreStreams: (() => void)[] = [];

  constructor(
    private readonly prompt: Prompt,
    options: RendererOptions,
  ) {
    const { stdin = process.stdin, stdout = process.stdout, env = process.env, highlight } = options;
    this.stdin = stdin;
    this.stdout = stdout;
    this.env = env;
    this.write = stdout.write.bind(stdout);
    this.transcript = new Transcript(
      {
        width: () => this.size().columns,
        print: (text) => this.#print(text),
        clear: () => this.#screen.clear(),
        // What a component logs as it is drawn must not have it drawn again, or that would never end.
        changed: () => (this.redraw.isDrawing ? this.redraw.steadily() : this.changed('work')),
        drawBlock: (block, width) => this.#painter?.drawBlock?.(block, width),
      },
      { theme: wantsColor(env, stdout.isTTY) ? createTheme(options.theme) : undefined, highlight },
    );
    this.stray = new StrayOutput(this.transcript.stream({ format: 'ansi' }));
    const chosen = chooseScreen({ ...options, stdin, stdout, env }, this.transcript, () =>
      this.redraw.soon(),
    );
    this.#screen = chosen.screen;
    this.appends = chosen.appends;
    if (stdin.isTTY)
      this.#keyboard = new Keyboard(stdin, (inputs) => this.#receive(inputs), options.escapeTimeout);
  }

  paintWith(painter: Painter): void {
    this.#painter = painter;
  }

  /** Starts to draw and to act on keys, beginning with those that were typed so far. */
  listen(): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    this.#receive(early);
  }

  /** Says that there is something new to draw. */
  changed(cause: 'user' | 'work'): void {
    this.#scene = undefined;
    if (cause === 'user') this.redraw.soon();
    else this.redraw.steadily();
  }

  size(): TerminalSize {
    return sizeOf(this.stdout);
  }

  extension(name: string): unknown {
    return this.#painter?.extension?.(name);
  }

  drawNow(): void {
    this.redraw.now();
  }

  async take(): Promise<void> {
    this.#state = 'opening';
    this.write(this.#screen.enter());
    const streams =
      this.stdout === process.stdout && process.stderr.isTTY ? [this.stdout, process.stderr] : [this.stdout];
    this.#restoreStreams = streams.map((stream) => interceptWrites(stream, this.stray.write));
    await this.#keyboard?.open();
    if (this.#state !== 'opening') return;
    this.#state = 'held';
    this.redraw.now();
  }

  /** Puts every mode back as it was. It is safe to call twice, and while the process exits. */
  release(): void {
    if (this.#state === 'released') return;
    this.#state = 'released';
    this.transcript.catchUp();
    this.write(this.#setFocusReports(false) + this.#cursorShape.changeTo(undefined) + this.#screen.leave());
    for (const restore of this.#restoreStreams) restore();
    this.#keyboard?.close();
  }

  /** Releases the terminal for good, so that a hand-over that ends later does not take it again. */
  close(): void {
    this.#isClosed = true;
    this.release();
  }

  restoreModes(): void {
    if (this.#state !== 'held' || !this.#keyboard) return;
    this.write(
      this.#screen.restoreModes() + this.#cursorShape.restore() + (this.#reportsFocus ? focusReports.on : ''),
    );
  }

  async lend(callback: () => Promise<void>): Promise<void> {
    this.release();
    await (this.#keyboard ? lendKeyboard(this.stdin, callback) : callback());
    if (this.#isClosed) return;
    if (!this.appends) this.write(freshRow(this.size().columns));
    await this.take();
  }

  #receive(inputs: readonly Input[]): void {
    if (this.#early) {
      this.#early = this.#early.concat(inputs);
      return;
    }
    // Node reports a resize after the keys that came with it, and they must not be drawn at the old width.
    refreshSize(this.stdout);
    for (const input of inputs) {
      if (input.type === 'report') this.#screen.report?.(input.text);
      else this.#painter?.overhear?.(input);
    }
    if (this.#painter?.isQuick && !this.appends) this.redraw.after(() => sendInputs(this.prompt, inputs));
    else sendInputs(this.prompt, inputs);
  }

  #print(text: string): void {
    this.#screen.print(text);
    if (this.#state !== 'held' || this.redraw.isDrawing) return;
    const overflow = this.#screen.overflow?.(this.size());
    if (overflow) this.write(overflow);
  }

  #setFocusReports(wanted: boolean): string {
    if (wanted === this.#reportsFocus || this.appends) return '';
    this.#reportsFocus = wanted;
    return wanted ? focusReports.on : focusReports.off;
  }

  #draw(): boolean {
    if (this.#state !== 'held' || this.#early || !this.#painter) return false;
    const { session } = this.prompt;
    const { columns: width, rows: height } = this.size();
    const scene = this.#scene ?? sceneOf(this.prompt, this.transcript);
    this.#scene = isAnimated(scene.snapshot) ? undefined : scene;
    const modes =
      this.#setFocusReports(session.listens('focus') || session.listens('blur')) +
      this.#cursorShape.changeTo(this.appends ? undefined : scene.snapshot.vi?.mode);
    const text =
      modes + this.#screen.draw(scene, { width, height, theme: this.transcript.looks.theme }, this.#painter);
    if (text !== '') this.write(text);
    return !this.appends && isAnimated(scene.snapshot);
  }
}
