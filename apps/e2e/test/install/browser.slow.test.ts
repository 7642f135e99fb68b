import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { root } from '../../../../tooling/workspace.js';
import { run, scratchFolders } from './scratch.js';

const folder = scratchFolders();
const portable = ['schema', 'parser', 'store', 'completers', 'format', 'prompt', 'classes', 'components'];
const hasChromium = spawnSync('chromium', ['--version']).status === 0;

// An import of any of Node's modules fails this build, and nothing stands in for Node's globals.
async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: join(root, 'apps/e2e') },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map((file) => file.text).join('');
}

/** Runs a module in a page, and gives what it logged. */
async function inChromium(name: string, code: string): Promise<string> {
  const page = join(folder(name), 'index.html');
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><output></output>
    <script>
      console.log = (...values) => document.querySelector('output').append(encodeURIComponent(values.join(' ') + '\\n'));
      onerror = (message) => console.log(message);
    </script>
    <script type="module">${code}\nconsole.log('The end');</script>`,
  );
  const offline = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'];
  const flags = ['--headless', '--no-sandbox', '--disable-gpu', '--disable-dev-shm-usage', ...offline];
  const dump = [`--user-data-dir=${folder(`${name}/profile`)}`, '--virtual-time-budget=10000', '--dump-dom'];
  const { stdout } = await run('chromium', [...flags, ...dump, pathToFileURL(page).href], folder(name));
  return decodeURIComponent(/<output>(.*?)<\/output>/.exec(stdout)?.[1] ?? '');
}

test.each(portable)('all of %s bundles for a browser', async (name) => {
  expect(await bundle(`export * from '@virgule/${name}';`)).toContain('export {');
});

test('a package that needs Node does not', async () => {
  await expect(bundle("export * from '@virgule/files';")).rejects.toThrow('Could not resolve "node:');
});

describe.runIf(hasChromium)('in a real browser (needs chromium)', () => {
  test('the portable packages work together', async () => {
    const code = await bundle(`
      import { command as method, program, storeOf } from '@virgule/classes';
      import { complete } from '@virgule/completers';
      import { component } from '@virgule/components';
      import { formatBlock } from '@virgule/format';
      import { tokenize } from '@virgule/parser';
      import { t } from '@virgule/schema';
      import { command, createStore } from '@virgule/store';

      console.log(typeof process, typeof Buffer);
      console.log(tokenize('a "b c"').tokens[1].value);

      const args = { email: t.string({ format: 'email' }), role: t.choice(['viewer', 'admin']).default('viewer') };
      const invite = command({ name: 'invite', summary: 'Invite', args, run: ({ role }) => role });
      const session = createStore({ name: 'team', commands: [invite] }).session();
      console.log((await session.execute('/invite a@example.com admin')).value);
      console.log((await session.invoke('invite', { email: 'a@example.com' })).value);
      console.log((await session.invoke('invite', { email: 7 })).error.code);
      console.log((await complete(session, '/invite a@example.com ad')).items[0].value);
      console.log(formatBlock({ type: 'markdown', text: '**bold** 東京' }));

      const Log = component({ name: 'Log', params: { path: t.string() }, create: ({ path }) => path });
      console.log(Log.resolve({ path: 'b.log' }));

      @program({ name: 'calc' })
      class Calc {
        @method({ summary: 'Double', args: { n: t.int() } })
        double({ n }) { return n * 2; }
      }
      console.log((await storeOf(new Calc()).session().execute('/double 21')).value);
    `);
    expect((await inChromium('together', code)).trim().split('\n')).toEqual([
      'undefined undefined',
      'b c',
      'admin',
      'viewer',
      'invalid-value',
      'admin',
      'bold 東京',
      'b.log',
      '42',
      'The end',
    ]);
  });
});
