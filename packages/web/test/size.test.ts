import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test, vi } from 'vitest';

const sizeOf = (file) => gzipSync(file.code ?? file.source).length;
const totalOf = (files) => files.reduce((sum, file) => sum + sizeOf(file), 0);

/** Builds a fixture for production, apart from React, and gives the scripts that a page fetches at first. */
async function firstScriptsOf(fixture) {
  vi.stubEnv('NODE_ENV', 'production');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rollupOptions: {
        input: fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url)),
        external: /^react($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const withImports = (file) => [
    file,
    ...output.filter(({ fileName }) => file.imports.includes(fileName)).flatMap(withImports),
  ];
  const first = [...new Set(withImports(output.find((file) => file.isEntry)))];
  if (process.env.SIZES)
    console.table(output.map((file) => [fixture, file.fileName, sizeOf(file), first.includes(file)]));
  return first;
}

// The aim is 70 kB, and is not met: see docs/web.md. This bound keeps the gap from growing unseen.
test('a production page fetches at most 93.3 kB of gzipped script at first, apart from React', async () => {
  const scripts = await firstScriptsOf('page.js');
  const packages = scripts
    .flatMap((file) => file.moduleIds)
    .flatMap((id) => /.*\/(?:packages|node_modules)\/([^/]+)\//.exec(id)?.[1] ?? []);
  expect([...new Set(packages)].sort()).toEqual([
    'ajv-formats',
    'completers',
    'format',
    'parser',
    'prompt',
    'schema',
    'store',
    'web',
  ]);
  expect(totalOf(scripts)).toBeLessThanOrEqual(93_300);
});

test('a page that takes one small function from each package gets little else', async () => {
  expect(totalOf(await firstScriptsOf('small-functions.js'))).toBeLessThanOrEqual(6000);
});
