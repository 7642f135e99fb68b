import { createTheme, type Theme, wantsColor } from '@virgule/format';
import type { Block, History, Session } from '@virgule/store';
import type { RendererOptions } from '../options.js';
import type { CustomParts } from '../react/custom-parts.js';
import { Controller } from '../shell/controller.js';
import type { Host } from '../shell/host.js';
import { Pacer } from '../shell/pacer.js';
import { isAnimated } from '../view/activity.js';
import { drawHeader, drawStatus } from '../view/status.js';
import { chooseScreen } from './choose-screen.js';
import { divert } from './divert.js';
import { Keyboard } from './keyboard.js';
import type { Screen } from './screen.js';
import { focusReports } from './sequences.js';

/** A terminal that a shell has to itself. */
export class Terminal implements Host {
  readonly theme: Theme | undefined;
  readonly redraw = new Pacer(() => this.#draw());
  readonly shell: Controller;
  /** The author's components, if there are any. */
  custom: CustomParts | undefined;
  /** Whether an editor has the terminal. */
  lent = false;
  readonly #screen: Screen;
  readonly #appends: boolean;
  readonly #keyboard: Keyboard | undefined;
  readonly #write: (text: string) => void;
  #state: 'released' | 'opening' | 'held' = 'released';
  #reportsFocus = false;

  constructor(
    private readonly session: Session,
    private readonly options: RendererOptions & Required<Pick<RendererOptions, 'stdin' | 'stdout' | 'env'>>,
    history: History | undefined,
  ) {
    const { stdin, stdout, env, keys } = options;
    const attended = stdin.isTTY === true;
    const { screen, appends } = chooseScreen(options, () => this.redraw.soon());
    this.#screen = screen;
    this.#appends = appends;
    this.#write = stdout.write.bind(stdout);
    this.theme = wantsColor(env, stdout.isTTY) ? createTheme(options.theme) : undefined;
    this.shell = new Controller(session, this, {
      history,
      keys,
      attended,
      eager: !appends && options.menu !== 'tab',
    });
    if (!attended) return;
    this.#keyboard = new Keyboard(stdin, (inputs) => {
      for (const input of inputs) if (input.type === 'report') screen.report?.(input.text);
      // Node reports a resize after the keys that came with it, and they must not be drawn at the old width.
      setImmediate(() => this.shell.receive(inputs));
    });
  }

  width(): number {
    return this.options.stdout.columns || 80;
  }

  height(): number {
    return this.options.stdout.rows || 24;
  }

  print(text: string, region?: string): void {
    this.#screen.print(text, region);
    this.redraw.steadily();
  }

  clear(region?: string): void {
    this.#screen.clear(region);
    this.redraw.soon();
  }

  scroll(amount: number, unit: 'row' | 'page'): void {
    this.#screen.scroll?.(amount, unit);
  }

  drawBlock(block: Block): string | undefined {
    return this.custom?.drawBlock(block, this.width());
  }

  /** Sends what the program writes to its standard streams above the prompt, until the result is called. */
  divertStreams(): () => void {
    const { stdout } = this.options;
    const streams = stdout === process.stdout && process.stderr.isTTY ? [stdout, process.stderr] : [stdout];
    const undo = streams.map((stream) => divert(stream, (text) => this.shell.stray.write(text)));
    return () => {
      for (const restore of undo) restore();
    };
  }

  async take(): Promise<void> {
    this.#state = 'opening';
    this.#write(this.#screen.enter());
    await this.#keyboard?.open();
    if (this.#state !== 'opening') return;
    this.#state = 'held';
    this.redraw.now();
  }

  /** Puts every mode back as it was. It is safe to call twice, and while the process exits. */
  release(): void {
    if (this.#state === 'released') return;
    this.#state = 'released';
    this.#write(this.#setFocusReports(false) + this.#screen.leave());
    this.#keyboard?.close();
  }

  suspend(): void {
    if (process.platform === 'win32' || this.options.stdin !== process.stdin) return;
    this.release();
    // The whole group stops, as it would for the terminal's own Ctrl+Z. The call returns when it is continued.
    process.kill(0, 'SIGTSTP');
    void this.take();
  }

  async editText(text: string): Promise<string> {
    const { editExternally } = await import('./external-editor.js');
    const { signal } = this.session;
    this.lent = true;
    this.release();
    try {
      return await editExternally(text, this.options.env, signal);
    } finally {
      this.lent = false;
      if (!signal.aborted) await this.take();
    }
  }

  #setFocusReports(wanted: boolean): string {
    if (wanted === this.#reportsFocus || this.#appends) return '';
    this.#reportsFocus = wanted;
    return wanted ? focusReports.on : focusReports.off;
  }

  #draw(): boolean {
    if (this.#state !== 'held') return false;
    const { session, shell } = this;
    const window = { width: this.width(), height: this.height(), theme: this.theme };
    const status = shell.output.parts;
    const props = { session, status, width: window.width };
    const bars = {
      header: this.custom?.drawBar('header', props) ?? drawHeader(status, window),
      status: this.custom?.drawBar('status', props) ?? drawStatus(status, window),
    };
    const modes = this.#setFocusReports(session.listens('focus') || session.listens('blur'));
    const text = modes + this.#screen.draw(shell, window, bars);
    if (text !== '') this.#write(text);
    return !this.#appends && isAnimated(shell);
  }
}
