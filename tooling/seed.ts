import fc from 'fast-check';

// Property tests are seeded and short. FUZZ_SECONDS runs each one for that long on a fresh seed instead.
const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
fc.configureGlobal(
  seconds > 0
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { seed: 20261218, numRuns: 300 },
);
