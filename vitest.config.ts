import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Vitest leaves one core free, which on two cores is half. The slow tests start enough processes to use it. */
const leastWorkers = process.env.SLOW_TESTS ? 1 : 2;

export default defineConfig({
  test: {
    projects: ['packages/*/vitest.config.ts', 'apps/*/vitest.config.ts'],
    maxWorkers: Math.max(leastWorkers, availableParallelism() - 1),
  },
});
