import type { Memory } from '../api/ports.js';

/** Gives what a memory holds; nothing while it cannot be read. */
export type ReadMemory = (memory: Memory | undefined) => ReadonlyMap<string, unknown> | undefined;

/** A memory that cannot be read is reported once, and tried again each time, so that mending it takes effect at once. */
export function memoryReader(report: (thrown: unknown) => unknown): ReadMemory {
  const unreadable = new Set<Memory | undefined>();
  return (memory) => {
    try {
      const stored = new Map(Object.entries(memory?.all() ?? {}));
      unreadable.delete(memory);
      return stored;
    } catch (thrown) {
      const isReported = unreadable.has(memory);
      unreadable.add(memory);
      if (!isReported) report(thrown);
      return undefined;
    }
  };
}
