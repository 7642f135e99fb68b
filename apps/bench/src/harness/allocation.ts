import { GCProfiler, getHeapStatistics } from 'node:v8';

function inUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/**
 * Starts counting the bytes that this process allocates; the result stops, and gives the count. Unlike the
 * peak size of the process, which it bounds, it does not depend on when the collector happens to run.
 */
export function countAllocation(): () => number {
  const profiler = new GCProfiler();
  const start = inUse();
  profiler.start();
  return () => {
    let bytes = inUse() - start;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      const [before, after] = [beforeGC.heapStatistics, afterGC.heapStatistics];
      bytes += before.usedHeapSize + before.externalMemory - after.usedHeapSize - after.externalMemory;
    }
    return bytes;
  };
}
