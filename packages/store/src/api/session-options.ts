import type { Fields } from '@virgule/schema';
import type { Ui } from './ui.js';

/** What sets one session apart. */
export interface SessionOptions<State = unknown, Config = unknown> {
  /** Used as it is, in place of the store's. */
  readonly state?: State;
  /** Without it, the store's configuration is loaded before the first command. */
  readonly config?: Config;
  /** Without it, output goes nowhere but to listeners. */
  readonly ui?: Ui;
  /** Added to the store's. */
  readonly contexts?: object;
  /** Flags that any argv may hold, before or after its command. `inspect` gives their values. */
  readonly globalFlags?: Fields;
  /** The variables that `.env()` reads. Default: `process.env`, where there is one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** What `ctx.stdin()` calls. */
  readonly stdin?: (signal: AbortSignal) => Promise<string>;
}

/** What one call may be given. */
export interface RunOptions {
  /** Cancels it. */
  readonly signal?: AbortSignal;
  /** Takes its output, in place of the session's. */
  readonly ui?: Ui;
}
