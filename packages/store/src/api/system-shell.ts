import type { Ui } from './ui.js';

/** One command's output, on its way to a file or a program. */
export interface Capture {
  /** Takes the output. Errors, logs, progress and questions stay with the session's Ui. */
  readonly ui: Ui;
  /** Gives what was kept for a program. Rejects if some of the output was lost. */
  end(succeeded: boolean): Promise<Uint8Array | undefined>;
}

/** What carries out `!line`, `> file`, `>> file` and `| !program`. `runCli(store, { shell: true })` brings one. */
export interface SystemShell {
  /** Runs a line in the user's shell, and rejects if that fails. The terminal has been handed over. */
  run(line: string, options: { readonly input?: Uint8Array; readonly signal: AbortSignal }): Promise<void>;
  /** Starts to take output: for a file, or without one, for a program. */
  capture(file?: { readonly path: string; readonly append: boolean }): Promise<Capture>;
}
