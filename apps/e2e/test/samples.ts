import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../tooling/workspace.js';

export interface Sample {
  /** The page, from the repository's folder. */
  readonly page: string;
  /** The line of the opening fence. */
  readonly line: number;
  readonly extension: string;
  readonly code: string;
  /** False for a block fenced with `no-run`. */
  readonly runs: boolean;
  /** What its `// => TEXT` comments say that it prints. */
  readonly prints: readonly string[];
}

/** Matches a fenced block: its indent, fence, info string and code. */
export const fencedBlock = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm;

/** The TypeScript blocks of a Markdown page. */
export function samplesIn(page: string): Sample[] {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(fencedBlock)].flatMap(({ 3: info = '', 4: code = '', index }) => {
    const [language = '', ...flags] = info.trim().split(/\s+/);
    if (!['ts', 'tsx', 'typescript'].includes(language)) return [];
    return {
      page,
      line: text.slice(0, index).split('\n').length,
      extension: language === 'tsx' ? 'tsx' : 'ts',
      code,
      runs: !flags.includes('no-run'),
      prints: [...code.matchAll(/\/\/ => (.*)/g)].map(([, printed = '']) => printed.trim()),
    };
  });
}

/** The first example in a package's README. */
export function exampleOf(name: string): Sample {
  const [sample] = samplesIn(`packages/${name}/README.md`);
  if (!sample?.runs) throw new Error(`packages/${name}/README.md does not start with an example that runs.`);
  return sample;
}

/** Throws unless each line that a sample promises is a whole line of its output, in the same order. */
export function checkOutput({ page, line, prints }: Sample, output: string): void {
  const lines = output.split('\n').map((each) => each.trim());
  let next = 0;
  for (const promised of prints) {
    next = lines.indexOf(promised, next) + 1;
    if (next === 0) throw new Error(`${page}:${line} promises "${promised}", but printed:\n${output}`);
  }
}

/** The strict settings under which samples compile. */
export const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  strict: true,
  verbatimModuleSyntax: true,
  jsx: 'react-jsx',
  lib: ['es2023'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules', '@types')],
};

/** An environment whose home, and so whose state and configuration, is a scratch folder. */
export const envAt = (home: string) => ({ PATH: process.env.PATH, HOME: home, USERPROFILE: home });
