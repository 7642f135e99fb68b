import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';

// Otherwise buffers are freed on another thread after a collection has ended, and come off the count of the next work.
setFlagsFromString('--no-concurrent-array-buffer-sweeping');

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
