import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import { project } from '../../tooling/vitest.js';

// Both renderers are held to the same tests.
export default mergeConfig(project(import.meta.url), {
  esbuild: { jsx: 'automatic' },
  test: {
    include: ['../terminal/test/{line,output,questions,options}.test.ts'],
    alias: [
      {
        find: /^\.\/under-test\.js$/,
        replacement: fileURLToPath(new URL('test/under-test.ts', import.meta.url)),
      },
    ],
  },
});
