import type { CommandError } from './errors.js';

/** What a piece of text means. A theme gives each meaning its look. */
export type Tone = 'accent' | 'muted' | 'strong' | 'info' | 'success' | 'warning' | 'error';

/** Text, or a run of pieces that each have a tone. */
export type RichText = string | readonly (string | { readonly text: string; readonly tone?: Tone })[];

/** A table's column: its heading, or a heading and an alignment. */
export type Column = string | { readonly title: string; readonly align?: 'left' | 'right' | 'center' };

/** A line of a tree, with the lines beneath it. */
export interface TreeNode {
  readonly label: RichText;
  readonly children?: readonly TreeNode[];
}

/** Work under way: a progress bar when it has a `total`, otherwise a spinner. */
export interface ProgressBlock {
  readonly type: 'progress';
  readonly label: string;
  readonly done?: number;
  readonly total?: number;
  /** What is being counted, such as `files`. */
  readonly unit?: string;
  /** When the work began, as `Date.now()` gave it; rate and time left follow from it. */
  readonly startedAt: number;
}

/** A refused line or a failed command. */
export interface ErrorBlock {
  readonly type: 'error';
  readonly error: CommandError;
  /** The line that the error's span points into, with its secrets masked. */
  readonly line?: string;
  /** Where the line came from, as `FILE:LINE:COLUMN`. */
  readonly origin?: string;
}

/** A piece of output, as data. The list may grow. */
export type Block =
  | { readonly type: 'text'; readonly text: RichText; readonly tone?: Tone }
  | { readonly type: 'panel'; readonly body: RichText | Block; readonly title?: string; readonly tone?: Tone }
  | {
      readonly type: 'table';
      /** Without columns, the table has no heading. */
      readonly columns?: readonly Column[];
      readonly rows: readonly (readonly (RichText | number | boolean | null | undefined)[])[];
    }
  | { readonly type: 'markdown'; readonly text: string }
  | {
      readonly type: 'code';
      readonly text: string;
      readonly language?: string;
      readonly lineNumbers?: boolean;
    }
  | { readonly type: 'json'; readonly value: unknown }
  | { readonly type: 'tree'; readonly nodes: readonly TreeNode[] }
  | { readonly type: 'diff'; readonly before: string; readonly after: string; readonly title?: string }
  | {
      readonly type: 'pairs';
      /** Keys and values. A long value wraps beside its key. */
      readonly entries: readonly (readonly [RichText, RichText])[];
      /** A heading; the entries are indented beneath it. */
      readonly title?: string;
    }
  /** What a handler returned, in its JSON form, shown in whichever way suits it. */
  | { readonly type: 'value'; readonly value: unknown }
  | ProgressBlock
  | ErrorBlock;
