import type { Theme } from '@virgule/format';
import type { Block } from '@virgule/store';
import type { Pacer } from './pacer.js';

/** What a shell needs from whatever draws it: a terminal of its own, or someone else's Ink app. */
export interface Host {
  readonly theme: Theme | undefined;
  /** In cells. */
  width(region?: string): number;
  height(): number;
  /** Adds finished, painted lines to the output. */
  print(text: string, region?: string): void;
  clear(region?: string): void;
  /** Asks for the live area to be drawn. */
  readonly redraw: Pick<Pacer, 'soon' | 'steadily' | 'now'>;
  /** Draws a block with an author's component; nothing leaves it to the formatter. */
  drawBlock?(block: Block): string | undefined;
  /** Scrolls the output, where the terminal cannot. Positive is towards the newest. */
  scroll?(amount: number, unit: 'row' | 'page'): void;
  suspend?(): void;
  /** Lets the user change text in their editor. */
  editText?(text: string): Promise<string>;
}
