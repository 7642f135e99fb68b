import type { Snapshot } from '@virgule/prompt';

/** What the live area shows at one moment. */
export interface Scene {
  readonly snapshot: Snapshot;
  /** The key that cancels a command, as people write it. */
  readonly cancelKey: string | undefined;
  /** The last rows of streamed text that is not finished, and has no pane of its own. */
  unfinished(rows: number): string[];
}
