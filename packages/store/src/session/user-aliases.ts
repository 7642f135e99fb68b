import type { Memory } from '../api/ports.js';
import type { ReadMemory } from './memory-reader.js';

/** One session's aliases. A change is saved first, and is not made if that fails. */
export class UserAliases {
  readonly #memory: Memory | undefined;
  readonly #read: ReadMemory;
  #lines: Map<string, string> | undefined;

  constructor(memory: Memory | undefined, read: ReadMemory) {
    this.#memory = memory;
    this.#read = read;
  }

  /** Each name's line. */
  get all(): ReadonlyMap<string, string> {
    if (this.#lines) return this.#lines;
    const stored = this.#read(this.#memory);
    this.#lines = stored && new Map([...stored].map(([name, line]) => [name, String(line)]));
    return this.#lines ?? new Map();
  }

  async set(name: string, line: string): Promise<void> {
    await this.#memory?.set(name, line);
    this.#lines?.set(name, line);
  }

  async delete(name: string): Promise<void> {
    await this.#memory?.delete(name);
    this.#lines?.delete(name);
  }
}
