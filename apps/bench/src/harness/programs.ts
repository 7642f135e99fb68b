import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. */
export const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** The path of a built program in `programs`. */
export const program = (name: string): string =>
  fileURLToPath(new URL(`../programs/${name}.js`, import.meta.url));

/** The path of the built demo. */
export const demo = (): string =>
  join(dirname(createRequire(import.meta.url).resolve('@virgule/demo/package.json')), 'dist', 'main.js');

/** Bundles a program with the very script that bundles the demo, and gives the result's path. */
export function bundled(name: string, parent: string): string {
  const folder = mkdtempSync(join(parent, 'bundle-'));
  mkdirSync(join(folder, 'src'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ type: 'module', bin: { peer: 'dist/main.js' } }),
  );
  writeFileSync(join(folder, 'src', 'main.js'), `import ${JSON.stringify(program(name))};\n`);
  execFileSync(process.execPath, [join(root, 'tooling', 'bundle.js')], { cwd: folder });
  return join(folder, 'dist', 'main.js');
}
