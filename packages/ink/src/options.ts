import type { ThemeStyles } from '@virgule/format';
import type { Block, Session, Status } from '@virgule/store';
import type { ComponentType } from 'react';
import type { Keys } from './keys/keymap.js';

/** What `createRenderer` and `<Shell>` both take. */
export interface ShellOptions {
  /** Looks by meaning, such as `{ accent: 'bold magenta' }`. */
  readonly theme?: ThemeStyles;
  readonly keys?: Keys;
  /** `typing` (the default) opens the menu and suggests from history unasked; `tab` waits for Tab. */
  readonly menu?: 'typing' | 'tab';
  /** The header and status line, until a handler changes them. */
  readonly status?: Status;
}

/** A pane of the split console, which commands write to by its name. */
export interface Region {
  readonly name: string;
  /** Default: its name. */
  readonly title?: string;
  /** In rows. Default 5. */
  readonly height?: number;
}

/** What a component that draws the header or the status line is given. */
export interface BarProps {
  readonly session: Session;
  readonly status: Status;
  readonly width: number;
}

/** Ink components that draw in place of the built-in parts. One that throws leaves an error line. */
export interface Components {
  readonly header?: ComponentType<BarProps>;
  readonly status?: ComponentType<BarProps>;
  /** By type of block. Each is drawn once; one that renders nothing leaves the block to the formatter. */
  readonly blocks?: {
    readonly [Type in Block['type']]?: ComponentType<{
      readonly block: Extract<Block, { readonly type: Type }>;
      readonly width: number;
    }>;
  };
}

/** How `createRenderer` looks and behaves. */
export interface RendererOptions extends ShellOptions {
  /**
   * `inline` (the default) leaves output in the terminal's scrollback; `split` takes the whole window; `append`
   * never moves the cursor, and is always used for screen readers, `TERM=dumb` and pipes.
   */
  readonly layout?: 'inline' | 'split' | 'append';
  /** The panes above the log of the `split` layout. */
  readonly regions?: readonly Region[];
  /** Shown at the start, in place of the app's name, version and summary. `false` shows nothing. */
  readonly banner?: string | Block | false;
  readonly components?: Components;
  /** Default: the process's own. */
  readonly stdin?: NodeJS.ReadStream;
  readonly stdout?: NodeJS.WriteStream;
  readonly env?: NodeJS.ProcessEnv;
}
