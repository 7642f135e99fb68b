import type { Log } from './log.js';

/** A part of the screen that keeps output of its own. */
export interface Pane {
  readonly log: Log;
  /** In cells. Without it, the pane is as wide as the window. */
  readonly width?: number;
}

/** The panes by region, where `''` is the main output. */
export interface Panes {
  /** Sends a region's output to a pane, until the result is called. */
  addPane(region: string, pane: Pane): () => void;
  /** The last rows of streamed text that is not finished and is meant for a pane. */
  unfinishedIn(pane: Pane | undefined, rows: number): string[];
}
