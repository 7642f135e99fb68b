// Loaded ahead of a program. On SIGUSR2 it writes what the process has used to the file in PROBE_FILE.
import { writeFileSync } from 'node:fs';
import { countAllocation } from '../harness/allocation.js';
import type { Reading } from '../harness/probed.js';

let cpuBefore = process.cpuUsage();
let stopCounting: (() => number) | undefined;

process.on('SIGUSR2', () => {
  const { user, system } = process.cpuUsage(cpuBefore);
  const allocated = stopCounting?.() ?? 0;
  // Buffers are given back only by the collection after the one that finds them dead.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const reading: Reading = { cpu: (user + system) / 1000, memory: heapUsed + external, allocated };
  writeFileSync(String(process.env.PROBE_FILE), `${JSON.stringify(reading)}\n`);
  stopCounting = countAllocation();
  cpuBefore = process.cpuUsage();
});
