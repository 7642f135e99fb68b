import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test, vi } from 'vitest';

/** The aim is 70,000 bytes, and is not met: see docs/web.md. This bound keeps the gap from growing unseen. */
const mostBytes = 96_000;

test('a production page fetches at most 96 kB gzipped at first, apart from React', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rollupOptions: {
        input: fileURLToPath(new URL('fixtures/page.js', import.meta.url)),
        external: /^react($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const sizeOf = (file) => gzipSync(file.code ?? file.source).length;
  const withImports = (file) => [
    file,
    ...output.filter(({ fileName }) => file.imports.includes(fileName)).flatMap(withImports),
  ];
  const first = [
    ...new Set(withImports(output.find((file) => file.isEntry))),
    ...output.filter((file) => file.type === 'asset'),
  ];
  if (process.env.SIZES)
    console.table(output.map((file) => [file.fileName, sizeOf(file), first.includes(file)]));

  const packages = first
    .flatMap((file) => file.moduleIds ?? [])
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
  expect(first.reduce((sum, file) => sum + sizeOf(file), 0)).toBeLessThanOrEqual(mostBytes);
});
