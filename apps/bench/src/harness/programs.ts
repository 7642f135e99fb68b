import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a built program in `programs`. */
export const program = (name: string): string =>
  fileURLToPath(new URL(`../programs/${name}.js`, import.meta.url));

/** The path of the built demo. */
export const demo = (): string =>
  join(dirname(createRequire(import.meta.url).resolve('@virgule/demo/package.json')), 'dist', 'main.js');
