import type { Block, ProgressBlock, RichText, Tone } from './blocks.js';
import type { Answer, Question } from './questions.js';

/** Where output goes. */
export interface Destination {
  /** A named region of a split console. A UI without that region uses its main output. */
  readonly region?: string;
  /** Set for log records and errors, which a process writes to stderr. */
  readonly diagnostic?: boolean;
}

/** Text that arrives in pieces, which may end anywhere in a line. */
export interface TextStream {
  write(text: string): void;
  end(): void;
}

/** Where a stream goes, and how its text is read. */
export interface StreamOptions extends Destination {
  readonly tone?: Tone;
  /** `ansi` keeps the colours of a child's output; `markdown` is rendered as it comes. Default: plain text. */
  readonly format?: 'ansi' | 'markdown';
}

/** The size of a terminal, in cells. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** The parts of the screen that stay. A part that is left out keeps its text; `''` empties it. */
export interface Status {
  readonly header?: RichText;
  readonly left?: RichText;
  readonly right?: RichText;
}

/** What shows a session's output and asks its questions. Only `show` is required. */
export interface Ui {
  show(block: Block, destination: Destination): void;
  /** Without it, streamed text is shown a whole line at a time. */
  stream?(options: StreamOptions): TextStream;
  /** Writes data exactly, and says whether it did. Without it, or where it declines, as on a terminal, the data goes to a stream as text. */
  write?(data: string | Uint8Array): boolean;
  /** Shows work under way until `end`. `update` may be called far more often than a screen can be drawn. */
  progress?(block: ProgressBlock): { update(block: ProgressBlock): void; end(): void };
  /**
   * Asks until `question.validate` accepts, which covers a number's bounds too. Gives `undefined` if the
   * user cancels or the signal aborts. Without it, a question takes its default or fails by name.
   */
  ask?(question: Question, signal: AbortSignal): Promise<Answer | undefined>;
  status?(status: Status): void;
  /** Empties the screen, or one region. */
  clear?(destination: Destination): void;
  /** The terminal's size now, if output goes to one. */
  terminalSize?(): TerminalSize | undefined;
  /** Leaves the terminal to `callback` until it settles. Without it, the callback just runs. */
  handOver?<T>(callback: () => T | PromiseLike<T>): Promise<T>;
  /** Shows a block in a pager until that ends or `signal` aborts, and says whether it did. If not, the block goes to `show`. */
  page?(block: Block, signal: AbortSignal): Promise<boolean>;
  /** Sends text to the user's clipboard. Says whether there was one to send it to. */
  copy?(text: string): boolean;
  /** What this UI offers to one package, by that package's name. */
  extension?(name: string): unknown;
}
