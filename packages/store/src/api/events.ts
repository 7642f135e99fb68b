import type { Block } from './blocks.js';
import type { CommandError, Outcome } from './errors.js';
import type { LogLevel } from './log.js';

/** What each event carries, with secrets masked. Add names of your own by declaration merging. */
export interface Events {
  start: undefined;
  /** A line is about to be run. */
  input: { readonly line: string };
  /** A command is about to be called. */
  command: { readonly name: string; readonly values: Readonly<Record<string, unknown>> };
  /** A command has ended, well or not, or was refused. `duration` is in milliseconds. */
  executed: {
    readonly name: string | undefined;
    readonly line: string | undefined;
    readonly outcome: Outcome;
    readonly duration: number;
  };
  output: { readonly block: Block };
  log: { readonly level: LogLevel; readonly message: string };
  interrupt: undefined;
  /** A line, command, listener, background task or `children` function failed. */
  error: { readonly error: CommandError };
  exit: undefined;
  resize: { readonly columns: number; readonly rows: number };
  focus: undefined;
  blur: undefined;
  /** `runCli` has put a saved session's state in place. For `--resume` it follows `start`. */
  resumed: { readonly id: string; readonly savedAt: string; readonly title: string | undefined };
  'command-added': { readonly name: string };
  'command-removed': { readonly name: string };
  'context-added': { readonly key: string };
  'context-removed': { readonly key: string };
}
