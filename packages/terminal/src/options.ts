import type { Highlighter, ThemeStyles } from '@virgule/format/light';
import type { Keys, PromptOptions } from '@virgule/prompt';
import type { Block, Status } from '@virgule/store';

/** How the text field looks. */
export interface InputOptions {
  /** Draws a box around it. */
  readonly border?: 'round' | 'single' | 'double' | 'bold' | 'classic';
  /** Grey text to show while the line is empty. */
  readonly placeholder?: string;
}

/** What every terminal view takes. */
export interface ShellOptions<State = unknown> {
  /** Looks by meaning, such as `{ accent: 'bold magenta' }`. */
  readonly theme?: ThemeStyles;
  readonly input?: InputOptions;
  readonly keys?: Keys<State>;
  /** `emacs` (the default) or `vi`. A function is asked again after each key and each command, so it can read a setting. */
  readonly editing?: PromptOptions<State>['editing'];
  /** `typing` (the default) opens the menu and suggests from history unasked; `tab` waits for Tab. */
  readonly menu?: 'typing' | 'tab';
  /** The header and status line, until a handler changes them. */
  readonly status?: Status;
  /** Colours code in place of the built-in highlighter. */
  readonly highlight?: Highlighter;
  /** How long, in milliseconds, to wait after Escape for the rest of a key's sequence. Default 50. */
  readonly escapeTimeout?: number;
}

/** A pane of the split console, which commands write to by its name. */
export interface Region {
  readonly name: string;
  /** Default: its name. */
  readonly title?: string;
  /** In rows. Default 5. */
  readonly height?: number;
}

/** How `createRenderer` looks and behaves. */
export interface RendererOptions<State = unknown> extends ShellOptions<State> {
  /**
   * `inline` (the default) leaves output in the terminal's scrollback; `split` takes the whole window; `append`
   * never moves the cursor, and is always used for screen readers, `TERM=dumb` and pipes.
   */
  readonly layout?: 'inline' | 'split' | 'append';
  /** The panes above the log of the `split` layout. */
  readonly regions?: readonly Region[];
  /** Shown at the start, in place of the app's name, version and summary. `false` shows nothing. */
  readonly banner?: string | Block | false;
  /** Default: the process's own. */
  readonly stdin?: NodeJS.ReadStream;
  readonly stdout?: NodeJS.WriteStream;
  readonly env?: NodeJS.ProcessEnv;
}
