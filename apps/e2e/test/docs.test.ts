import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectsIn, root } from '../../../tooling/workspace.js';
import { emptyProject, run, scratchFolders, tool } from './install/scratch.js';
import { checkOutput, compilerOptions, envAt, fencedBlock, samplesIn } from './samples.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...projectsIn('packages').map(({ name }) => `packages/${name}/README.md`),
  'apps/demo/README.md',
];
const written = pages.filter((page) => existsSync(join(root, page)));
const samples = written.flatMap(samplesIn).map((sample) => ({
  ...sample,
  place: `${sample.page}:${sample.line}`,
  name: `${sample.page.replaceAll('/', '_')}-${sample.line}`,
}));
const folder = scratchFolders();

test('the repository and each thing that it publishes has its page', () => {
  expect(pages.filter((page) => !written.includes(page))).toEqual([]);
});

describe('samples', () => {
  let compiler: { status: number | null; stdout: string; stderr: string };

  beforeAll(() => {
    const cwd = emptyProject(folder('samples'));
    symlinkSync(join(root, 'apps/e2e/node_modules'), join(cwd, 'node_modules'), 'junction');
    // The blank lines make the compiler's line numbers those of the page.
    for (const { name, extension, line, code } of samples)
      writeFileSync(join(cwd, `${name}.${extension}`), '\n'.repeat(line) + code);
    const options = { ...compilerOptions, skipLibCheck: true };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions: options }));
    compiler = spawnSync(tool('tsc'), [], { cwd, encoding: 'utf8' });
  });

  test('every sample compiles', () => {
    expect(compiler.stdout + compiler.stderr).toBe('');
    expect(compiler.status).toBe(0);
  });

  test.concurrent.each(samples.filter(({ runs }) => runs).map((sample) => [sample.place, sample] as const))(
    '%s runs, and prints what it promises',
    async (_, sample) => {
      const home = folder(sample.name);
      const program = join(folder('samples'), `${sample.name}.js`);
      const { stdout } = await run(process.execPath, [program], home, envAt(home));
      checkOutput(sample, stdout);
    },
  );
});

const proseOf = (file: string) => readFileSync(file, 'utf8').replace(fencedBlock, '');

/** The anchors that GitHub gives to a page's headings. */
const anchorsIn = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(written)('the relative links in %s lead somewhere', (page) => {
  const file = join(root, page);
  const prose = proseOf(file).replace(/(`+).*?\1/g, '');
  const broken = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)/gm)]
    .map(([, inline, reference]) => inline ?? reference ?? '')
    .filter((link) => !/^[a-z]+:/.test(link))
    .filter((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor && target.endsWith('.md') && !anchorsIn(target).includes(anchor));
    });
  expect(broken).toEqual([]);
});
