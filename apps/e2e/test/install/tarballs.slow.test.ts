import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectsIn, publishedPackages, root } from '../../../../tooling/workspace.js';
import { run, scratchFolders, tool } from './scratch.js';

const folder = scratchFolders();
const published = [...publishedPackages(), ...projectsIn('apps').filter(({ name }) => name === 'demo')];
const attw = join(root, 'apps/e2e/node_modules/.bin/attw');

describe.each(published)(
  'the tarball of $name',
  { timeout: 300_000 },
  ({ name, folder: source, manifest }) => {
    const tarball = () => join(folder(name), 'package.tgz');
    const unpacked = (file = '') => join(folder(name), 'package', file);

    beforeAll(async () => {
      await run(tool('pnpm'), ['pack', '--out', tarball()], source);
      await run('tar', ['-xzf', tarball()], folder(name));
    }, 300_000);

    test('holds the built code, a README and the licence, and nothing else', () => {
      // Only a program has other people's code built in, and so notices of their licences.
      const expected = manifest.exports
        ? /^(dist\/.+\.(js|d\.ts)|CHANGELOG\.md)$/
        : /^(dist\/.+\.js|dist\/THIRD-PARTY-NOTICES\.txt|CHANGELOG\.md)$/;
      const files = readdirSync(unpacked(), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) =>
          join(entry.parentPath, entry.name)
            .slice(unpacked().length + 1)
            .replaceAll(sep, '/'),
        );
      const others = files
        .filter((file) => !/^(dist\/)?templates\//.test(file) && !manifest.files.includes(file))
        .filter((file) => !expected.test(file) || /\.test[.-]|\/test\//.test(file));
      expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
      expect(readFileSync(unpacked('LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    });

    test('passes publint', async () => {
      const pack = { tarball: new Uint8Array(readFileSync(tarball())).buffer };
      const { messages, pkg } = await publint({ pack, level: 'warning' });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    if (manifest.exports) {
      test('passes arethetypeswrong as an ES module', async () => {
        const args = [tarball(), '--profile', 'esm-only', '--no-definitely-typed', '--no-color'];
        // A stylesheet has no types.
        if (manifest.exports['./style.css']) args.push('--exclude-entrypoints', 'style.css');
        expect((await run(attw, args, folder(name))).stdout).toMatch(/node16 \(from ESM\).*🟢/);
      });
    }
  },
);
