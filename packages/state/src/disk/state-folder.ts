import type { WriteQueue } from './write-queue.js';

/** How deep data may nest, here and in `@virgule/schema`. */
export const defaultNesting = 64;

/** What all the files of one `openState` share. */
export interface StateFolder {
  readonly dir: string;
  readonly documentSize: number;
  readonly nesting: number;
  readonly lockTimeout: number;
  readonly queue: WriteQueue;
  notify(message: string): void;
  /** An ISO 8601 time, always later than the one before, so that saves have an order. */
  now(): string;
}
