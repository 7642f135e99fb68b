import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import xterm, { type Terminal as Emulator } from '@xterm/headless';

const window = { cols: 100, rows: 30 };
const settling = 1000;
const patience = 90_000;
/** With the kernel's echo off, whatever shows was written by the program. It starts when it is sent a line. */
const launcher = 'stty -echo; printf waiting; read go; printf "\\r\\033[K"; exec "$@"';

/** What a row of an input holds, without its prompt and any box around it. */
export const typedIn = (row: string): string => row.replace(/^(│ )?(\w+> ?)?/, '').replace(/ *│$/, '');

/** pi-tui's editor has no prompt, but a rule above and below it. */
const showsInput = (row: string): boolean => /^(│ )?\w+>( |$)|^─{100}$/.test(row);

/**
 * Node on a real pseudo-terminal. Output is stamped with the time as it arrives, and goes through the emulator
 * only afterwards, so that no measurement includes the emulator's work.
 */
export class Terminal {
  /** When the program was told to start. */
  launchedAt = 0;
  /** How many bytes have been written to the terminal. */
  bytes = 0;
  readonly #pty: ReturnType<typeof spawn>;
  readonly #emulator: Emulator = new xterm.Terminal({ ...window, scrollback: 0, allowProposedApi: true });
  readonly #exited: Promise<void>;
  readonly #unread: { readonly at: number; readonly text: string }[] = [];
  #hasEnded = false;
  #wake: (() => void) | undefined;

  private constructor(args: readonly string[], folder: string, extra: NodeJS.ProcessEnv) {
    const env = { ...process.env, VIRGULE_STATE_DIR: join(folder, 'state'), ...extra };
    const words = ['-c', launcher, 'sh', process.execPath, ...args];
    this.#pty = spawn('/bin/sh', words, { ...window, name: 'xterm-256color', cwd: folder, env });
    this.#pty.onData((text) => {
      this.#unread.push({ at: performance.now(), text });
      this.bytes += Buffer.byteLength(text);
      this.#wake?.();
    });
    this.#exited = new Promise((resolve) => {
      this.#pty.onExit(() => {
        this.#hasEnded = true;
        this.#wake?.();
        resolve();
      });
    });
  }

  /** Starts Node with these arguments, and waits for its input to show. */
  static async launch(
    args: readonly string[],
    folder: string,
    env: NodeJS.ProcessEnv = {},
  ): Promise<Terminal> {
    const terminal = new Terminal(args, folder, env);
    await terminal.written('waiting');
    terminal.launchedAt = terminal.type('\n');
    await terminal.shown((rows) => rows.some(showsInput));
    return terminal;
  }

  /** Launches a program, and gives it time to finish loading: the Ink renderer shows its prompt before it has Ink. */
  static async launchWhole(args: readonly string[], folder: string): Promise<Terminal> {
    const terminal = await Terminal.launch(args, folder);
    await sleep(settling);
    return terminal;
  }

  /** Gives the time at which the text was sent. */
  type(text: string): number {
    const at = performance.now();
    this.#pty.write(text);
    return at;
  }

  /** Types a line, waits for it to show, and gives the time at which Enter was sent. */
  async enter(line: string): Promise<number> {
    this.type(line);
    await this.shown((rows) => rows.some((row) => typedIn(row) === line));
    return this.type('\r');
  }

  /** Gives the time at which the output arrived that made the screen's rows meet the condition. */
  async shown(isMet: (rows: string[]) => boolean): Promise<number> {
    for (;;) {
      const { at, text } = await this.#next(String(isMet));
      await this.#draw(text);
      if (isMet(this.rows())) return at;
    }
  }

  /** Reads up to a mark without the emulator, which could not keep up with a flood. Gives when, and all it read. */
  async written(mark: string): Promise<{ at: number; text: string }> {
    let [all, tail] = ['', ''];
    for (;;) {
      const { at, text } = await this.#next(JSON.stringify(mark), all);
      all += text;
      tail = tail.slice(-mark.length) + text;
      if (tail.includes(mark)) return { at, text: all };
    }
  }

  /** Brings the screen up to date with what `written` read, and with whatever is still unread. */
  catchUp(read = ''): Promise<void> {
    return this.#draw(this.#unread.splice(0).reduce((all, { text }) => all + text, read));
  }

  kill(signal: NodeJS.Signals): void {
    if (!this.#hasEnded) this.#pty.kill(signal);
  }

  close(): Promise<void> {
    this.kill('SIGKILL');
    return this.#exited;
  }

  #draw(text: string): Promise<void> {
    return new Promise((resolve) => this.#emulator.write(text, resolve));
  }

  /** The screen, as far as it has been read. */
  rows(): string[] {
    const { active } = this.#emulator.buffer;
    return Array.from({ length: window.rows }, (_, row) =>
      (active.getLine(active.baseY + row)?.translateToString() ?? '').trimEnd(),
    );
  }

  async #next(wanted: string, read = ''): Promise<{ at: number; text: string }> {
    if (this.#unread.length === 0 && !this.#hasEnded) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, patience);
      });
      clearTimeout(timer);
    }
    const chunk = this.#unread.shift();
    if (chunk) return chunk;
    await this.#draw(read);
    const state = this.#hasEnded ? 'ended' : 'fell silent';
    throw new Error(
      `The program ${state} before ${wanted}. Its screen:\n${this.rows().join('\n').trimEnd()}`,
    );
  }
}
