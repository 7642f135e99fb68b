import { spawn } from '@lydell/node-pty';
import xterm, { type Terminal as Emulator } from '@xterm/headless';

/** What a terminal sends for keys that have no letter. */
export const keys = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  backspace: '\x7f',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  pageUp: '\x1b[5~',
  pageDown: '\x1b[6~',
  ctrl: (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
} as const;

export interface TerminalOptions {
  /** The program to run. Default: this Node. */
  readonly command?: string;
  readonly columns?: number;
  readonly rows?: number;
  readonly cwd?: string;
  /** Added to this process's environment; `undefined` takes a variable out. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

export interface Exit {
  readonly exitCode: number;
  /** The number of the signal that ended the program, or 0. */
  readonly signal: number;
}

/** A program on a real pseudo-terminal, and the screen that a person would see. */
export class Terminal {
  readonly emulator: Emulator;
  /** Settles once the program has ended and all that it wrote is on the screen. */
  readonly exited: Promise<Exit>;
  /** Everything that the program has written. */
  raw = '';
  readonly #pty: ReturnType<typeof spawn>;
  #exit: Exit | undefined;

  constructor(args: readonly string[], options: TerminalOptions = {}) {
    const { command = process.execPath, columns: cols = 80, rows = 24, cwd } = options;
    const unset = { CI: undefined, NO_COLOR: undefined, FORCE_COLOR: undefined, NODE_ENV: undefined };
    const wanted = { ...process.env, ...unset, TERM: 'xterm-256color', ...options.env };
    const env = Object.fromEntries(Object.entries(wanted).filter(([, value]) => value !== undefined));
    this.emulator = new xterm.Terminal({ cols, rows, scrollback: 10_000, allowProposedApi: true });
    this.#pty = spawn(command, [...args], { name: wanted.TERM, cols, rows, cwd, env });
    this.#pty.onData((data) => {
      this.raw += data;
      this.emulator.write(data);
    });
    this.emulator.onData((reply) => this.type(reply));
    this.exited = new Promise((resolve) => {
      this.#pty.onExit(({ exitCode, signal = 0 }) => {
        this.#exit = { exitCode, signal };
        this.emulator.write('', () => resolve({ exitCode, signal }));
      });
    });
  }

  get pid(): number {
    return this.#pty.pid;
  }

  type(text: string): void {
    if (!this.#exit) this.#pty.write(text);
  }

  /** Types a line and presses Enter. */
  enter(line: string): void {
    this.type(`${line}\r`);
  }

  paste(text: string): void {
    this.type(`\x1b[200~${text}\x1b[201~`);
  }

  resize(columns: number, rows: number = this.emulator.rows): void {
    this.emulator.resize(columns, rows);
    this.#pty.resize(columns, rows);
  }

  /** The rows in the window, without trailing blanks. */
  screen(): string {
    return this.#rowsFrom(this.emulator.buffer.active.baseY);
  }

  /** The scrollback and the window. */
  text(): string {
    return this.#rowsFrom(0);
  }

  /** The cursor's place in the window, and the text of its row. */
  cursor(): { column: number; row: number; line: string } {
    const { cursorX: column, cursorY: row } = this.emulator.buffer.active;
    return { column, row, line: this.screen().split('\n')[row] ?? '' };
  }

  /** Waits until the scrollback or window holds the text, or the condition is true. Fails with the screen. */
  async waitFor(wanted: string | RegExp | (() => unknown), timeout = 30_000): Promise<void> {
    const met = (): unknown => {
      if (typeof wanted === 'function') return wanted();
      return typeof wanted === 'string' ? this.text().includes(wanted) : wanted.test(this.text());
    };
    const deadline = Date.now() + timeout;
    let ended = false;
    void this.exited.then(() => {
      ended = true;
    });
    while (!met()) {
      if (Date.now() > deadline || (ended && typeof wanted !== 'function')) {
        const state = this.#exit ? `ended with ${JSON.stringify(this.#exit)}` : 'is still running';
        throw new Error(`Never saw ${wanted}. The program ${state}. Its screen:\n${this.screen()}`);
      }
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }

  /** Waits until the program has written nothing for half a second. */
  async quiet(): Promise<void> {
    for (let seen = -1; seen !== this.raw.length; ) {
      seen = this.raw.length;
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  }

  kill(signal: NodeJS.Signals): void {
    if (!this.#exit) this.#pty.kill(signal);
  }

  /** Closes the terminal under the program, as closing its window does. */
  hangUp(): void {
    (this.#pty as unknown as { destroy(): void }).destroy();
  }

  /** Ends the program, if it still runs. */
  async close(): Promise<void> {
    this.kill('SIGKILL');
    await this.exited;
  }

  #rowsFrom(first: number): string {
    const buffer = this.emulator.buffer.active;
    const rows: string[] = [];
    for (let row = first; row < buffer.length; row++) {
      rows.push(buffer.getLine(row)?.translateToString(true, 0, this.emulator.cols).trimEnd() ?? '');
    }
    return rows.join('\n').trimEnd();
  }
}
