import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));

/** An example as each compiler makes it: `[compiler, path]`. The build has run tsc already. */
export function compiled(name) {
  // From here, the program finds the packages that it imports.
  const cache = join(root, 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'esbuild-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, `${name}.mjs`);
  buildSync({
    entryPoints: [join(root, 'src', `${name}.ts`)],
    outfile,
    format: 'esm',
    target: 'es2022',
    minify: true,
  });
  return [
    ['tsc', join(root, 'dist', `${name}.js`)],
    ['esbuild', outfile],
  ];
}
