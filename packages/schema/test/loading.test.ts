import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('ajv-formats is loaded only for a format, and without ajv', () => {
  const input = `
    import { createRequire } from 'node:module';
    import { basename } from 'node:path';
    import { t } from '@virgule/schema';
    const report = () => console.log(Object.keys(createRequire(import.meta.url).cache).map((file) => basename(file)));
    t.string();
    report();
    t.string({ format: 'email' });
    report();`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const output = execFileSync(process.execPath, ['--input-type=module'], { input, cwd, encoding: 'utf8' });
  expect(output).toBe("[]\n[ 'formats.js' ]\n");
});
