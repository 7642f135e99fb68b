import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const folder = fileURLToPath(new URL('..', import.meta.url));
const run = (input, type, cwd) =>
  execFileSync(process.execPath, [`--input-type=${type}`], { input, cwd, encoding: 'utf8' });

test('jsonc-parser is loaded only once there is a mistake to place', () => {
  const program = `
    import { createRequire } from 'node:module';
    import { parseJson } from '@virgule/files';
    const report = () => console.log(/jsonc-parser/.test(Object.keys(createRequire(import.meta.url).cache)));
    parseJson('[1]');
    report();
    try { parseJson('[1,]'); } catch { report(); }`;
  expect(run(program, 'module', folder)).toBe('false\ntrue\n');
});

test.each([
  ['esm', 'module'],
  ['cjs', 'commonjs'],
])('a bundle in %s carries jsonc-parser with it', (format, type) => {
  const contents = `import { locateJson } from '@virgule/files'; console.log(locateJson('[0,\\n1]', [1]).line);`;
  const options = { bundle: true, platform: 'node', format, write: false };
  const [bundle] = buildSync({ stdin: { contents, resolveDir: folder }, ...options }).outputFiles;
  expect(run(bundle.text, type, tmpdir())).toBe('2\n');
});
