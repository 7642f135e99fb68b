import type { Highlighter } from '@virgule/format/light';
import type { History, Renderer, SavedSessions, Session } from '@virgule/store';

/** How a store is run as a process. */
export interface CliOptions<State = unknown, Config = unknown> {
  /** Loads the terminal UI. It is called only when a prompt is to be shown; without it there is a plain one. */
  readonly renderer?: () => Renderer | Promise<Renderer>;
  /** Colours code in the output that no renderer draws. Default: the built-in highlighter. */
  readonly highlight?: Highlighter;
  /** Keeps the lines that are entered at a prompt. */
  readonly history?: History;
  /** Saves the state after each command that changes it, and adds `--resume`, `sessions` and `resume`. */
  readonly sessions?: SavedSessions;
  /** Set to `false` to leave out the `sessions` and `resume` commands. */
  readonly sessionCommands?: boolean;
  /** Gives a session its title. It is asked at each save until it gives one, or the user does. */
  readonly sessionTitle?: (state: State) => string | undefined;
  /** How many saved sessions to keep. A run that adds one removes the oldest when it ends. Default: all. */
  readonly keepSessions?: number;
  /** Called with the session before anything runs in it. */
  readonly setup?: (session: Session<State, Config>) => unknown;
  /** Default: the process's arguments. */
  readonly argv?: readonly string[];
  /** Where `ctx.log` records are added, unless `--log-file` names another. */
  readonly logFile?: string;
  /** Where the traces of unexpected errors go. Default: the platform's log folder for the app. */
  readonly logFolder?: string;
  /** Lets lines at the prompt and in scripts use `!line`, `> file`, `>> file` and `| !program`. */
  readonly shell?: boolean;
  /** Adds the `history` command. Default: as `shell`. */
  readonly historyCommand?: boolean;
  readonly limits?: {
    /** How deep scripts may include one another. Default 16. */
    readonly includes?: number;
    /** The most bytes of output that are kept for `| !program`. Default 256 MiB. */
    readonly pipe?: number;
  };
}
