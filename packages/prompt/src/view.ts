import type { Ui } from '@virgule/store';
import type { Span } from './snapshot.js';

/** Whatever draws a prompt. It is handed finished output, once; everything else it reads from snapshots. */
export interface PromptView extends Omit<Ui, 'ask' | 'progress' | 'status'> {
  /** Adds an entered line to the output, behind the session's prompt. */
  echo(prompt: string, line: readonly Span[]): void;
  /** Whether someone is there to answer questions. Default true. */
  readonly isAttended?: boolean;
  /** Splits text for a handler that has a `language` into spans which, joined, are that text. */
  highlight?(text: string, language: string): readonly Span[] | undefined;
  /** The last chance to draw before a line runs, since its handler may not yield. */
  beforeLine?(): void;
  afterLine?(): void;
  /** Scrolls the output. Positive is towards the newest. */
  scroll?(amount: number, unit: 'row' | 'page'): void;
  /** Stops the process, as Ctrl+Z does. Later keys wait for the result. */
  suspend?(): Promise<void> | undefined;
  /** Lets the user change text in their editor. */
  editText?(text: string): Promise<string>;
}
