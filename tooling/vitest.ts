import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineProject, type UserWorkspaceConfig } from 'vitest/config';

/** The test set-up of the package whose `vitest.config.ts` is at `url`. A `test/tsconfig.json` turns on type tests. */
export function project(url: string): UserWorkspaceConfig {
  const tsconfig = fileURLToPath(new URL('test/tsconfig.json', url));
  return defineProject({
    // Standard decorators are compiled only for a target that lacks them.
    esbuild: { target: 'es2022' },
    test: {
      include: ['test/**/*.test.{ts,tsx}'],
      exclude: process.env.SLOW_TESTS ? defaultExclude : [...defaultExclude, '**/*.slow.test.*'],
      testTimeout: 60_000 + Number(process.env.FUZZ_SECONDS ?? 0) * 2000,
      hookTimeout: 60_000,
      setupFiles: [fileURLToPath(new URL('seed.ts', import.meta.url))],
      // Built packages are run by Node itself, as their users run them.
      server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      typecheck: { enabled: existsSync(tsconfig), include: ['test/**/*.test-d.ts'], tsconfig },
    },
  });
}
