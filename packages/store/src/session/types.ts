// DRAFT: the members that a renderer needs are final; more are being added.
import type { Outcome } from '../errors.js';
import type { Help } from '../help/types.js';
import type { History, Ui } from '../ports.js';
import type { Expectation, Inspection } from './inspection.js';

export interface Session<State = unknown> {
  readonly store: {
    readonly name: string;
    readonly version?: string;
    readonly summary?: string;
    readonly prefix: string;
  };
  state: State;
  /** The prompt for the entered scopes, such as `team> `, `team settings> ` or a mode's own. */
  readonly prompt: string;
  /** Aborted when the session has been told to end. */
  readonly signal: AbortSignal;
  readonly ended: boolean;
  /** Sends output and questions to `ui` until the returned function is called. */
  attach(ui: Ui): () => void;
  /** Emits `start`, once. */
  start(): Promise<void>;
  /** Cancels commands and background tasks, waits for them, and emits `exit`, once. */
  close(): Promise<void>;
  /** Cancels the running commands. Says whether there were any. */
  interrupt(): boolean;
  execute(line: string | readonly string[], options?: { signal?: AbortSignal }): Promise<Outcome>;
  /**
   * Runs a line as a prompt does: adds it to `history` (masked, and only if it may be stored), executes it,
   * then shows the error, or the returned value if the handler printed nothing. It does not echo the line. Never rejects.
   */
  submit(
    line: string | readonly string[],
    options?: { signal?: AbortSignal; history?: History },
  ): Promise<Outcome>;
  /** Whether `submit` would ask for missing arguments (when the Ui has `ask`), rather than refuse the line. */
  readonly asksForMissing: boolean;
  inspect(line: string | readonly string[], cursor?: number): Inspection;
  expected(line: string | readonly string[], cursor?: number): Expectation;
  help(query?: string): Help;
  /** Adds commands for this session alone, in every scope. They give way to the store's own of the same name. */
  add(...members: unknown[]): () => void;
  /** Renderers emit `resize` ({ columns, rows }), `focus` and `blur`; `listens` says whether anyone cares. */
  emit(name: string, payload?: unknown): Promise<void>;
  listens(name: string): boolean;
  on(name: string, listener: (payload: never) => unknown): () => void;
}
