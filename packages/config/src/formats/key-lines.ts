import type { KeyPath } from '../core/load-context.js';

/** The line of each key in a file. */
export class KeyLines {
  readonly #lines = new Map<string, number>();

  has(path: KeyPath): boolean {
    return this.#lines.has(path.join('\0'));
  }

  set(path: KeyPath, line: number): void {
    this.#lines.set(path.join('\0'), line);
  }

  /** If the key has no line of its own, that of its nearest parent. */
  get(path: KeyPath): number {
    return this.#lines.get(path.join('\0')) ?? (path.length > 0 ? this.get(path.slice(0, -1)) : 1);
  }
}
