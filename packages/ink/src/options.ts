import type { Block, History, Session, Status } from '@virgule/store';
import type { InputOptions, ShellOptions, RendererOptions as TerminalOptions } from '@virgule/terminal';
import type { DOMElement } from 'ink';
import type { ComponentType, ReactNode, RefObject } from 'react';

/** What a component that draws the header or the status line is given. */
export interface BarProps<State = unknown> {
  readonly session: Session<State>;
  readonly status: Status;
  readonly width: number;
}

/** Ink components that draw in place of the built-in parts. One that throws leaves an error line. */
export interface Components<State = unknown> {
  readonly header?: ComponentType<BarProps<State>>;
  readonly status?: ComponentType<BarProps<State>>;
  /** By type of block. Each is drawn once; one that renders nothing leaves the block to the formatter. */
  readonly blocks?: {
    readonly [Type in Block['type']]?: ComponentType<{
      readonly block: Extract<Block, { readonly type: Type }>;
      readonly width: number;
    }>;
  };
}

/** How `createRenderer` looks and behaves. */
export interface RendererOptions<State = unknown> extends TerminalOptions<State> {
  readonly components?: Components<State>;
  /** The whole live area. Default: `<Prompt>`, `<Menu>` and `<StatusLine>`. The `append` layout has no live area. */
  readonly app?: ComponentType;
  /** Imports the `app`, in place of that option. Until it and Ink have loaded, the built-in prompt takes the keys. */
  readonly loadApp?: () => Promise<ComponentType>;
}

/** What `<Shell>` runs, and how. The options are read when it is mounted with a session. */
export interface ShellProps<State = unknown> extends ShellOptions<State> {
  readonly session: Session<State>;
  readonly history?: History;
  /** Whether it takes keys. Default true. */
  readonly isActive?: boolean;
  /** Called when the session has closed. Default: the app exits. */
  readonly onExit?: () => void;
  /** Its parts, among anything else. Default: `<Prompt>`, `<Menu>` and `<StatusLine>`. */
  readonly children?: ReactNode;
}

/** How a `<Prompt>` looks. The defaults are those of the `input` option. */
export interface PromptProps extends InputOptions {}

/** How tall an `<Output>` is, and whose output it shows. */
export interface OutputProps {
  /** In rows. */
  readonly height: number;
  /** The name that commands write to. Without one, it shows the main output. */
  readonly region?: string;
}

/** What the built-in parts draw, fitted to one `<Box>`. Each text is coloured, harmless and ready for a `<Text>`. */
export interface Layout {
  /** Give it to the `<Box>`, which is measured by it. */
  readonly ref: RefObject<DOMElement | null>;
  readonly width: number;
  /** Unfinished lines of streams, progress, and the lines that wait their turn. */
  activity(): string[];
  header(): string[];
  /** The signature, and the problem or the parameter at the cursor. */
  hint(): string[];
  /** The items that are in sight, in two columns that start `indent` cells in. `count` is such as `3 of 40`. */
  menu(): {
    readonly indent: number;
    readonly valueWidth: number;
    readonly rows: readonly {
      readonly pointer: string;
      readonly value: string;
      readonly summary: string;
      /** The three as one row, with the summaries lined up. */
      readonly text: string;
    }[];
    readonly count: string;
  };
  status(): { readonly left: string; readonly right: string };
}

/** Rows that are fitted to one `<Box>`, each ready for a `<Text>`. */
export interface RowsLayout extends Pick<Layout, 'ref'> {
  readonly rows: readonly string[];
}

/** The rows of the text field. The cursor is placed for a `<Box>` that has no border or padding. */
export interface FieldLayout extends RowsLayout {
  /** The component that a command is showing, if any. Draw it in place of the rows. */
  readonly dialog: ReactNode;
}
