import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Template } from './templates.js';

const packageFolder = fileURLToPath(new URL('..', import.meta.url));
/** What the templates call the program. */
const placeholder = 'my-app';

/** The folder's name, made fit to name a package and a command. */
export function programNameFor(folder: string): string {
  const words = basename(folder)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-') ?? placeholder;
}

function manifestOf(template: Template, name: string): object {
  const ranges = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).devDependencies;
  const withRanges = (names: readonly string[]) =>
    Object.fromEntries(names.toSorted().map((each) => [each, ranges[each]]));
  const program = `dist/${name}.mjs`;
  return {
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    bin: { [name]: program },
    files: ['dist'],
    engines: { node: '>=20' },
    scripts: {
      start: `node build.js && node ${program}`,
      build: 'node build.js',
      test: 'tsc && vitest run',
      prepack: 'node build.js',
    },
    dependencies: withRanges(template.dependencies),
    devDependencies: withRanges(template.devDependencies),
    // Its binary comes in a package of its own. Unless npm is told, it warns of the script at each install.
    allowScripts: { esbuild: false },
  };
}

/** The text of each file of a new project, by its path in the project. */
export function projectFiles(template: Template, name: string): Map<string, string> {
  const files = new Map([['package.json', `${JSON.stringify(manifestOf(template, name), null, 2)}\n`]]);
  for (const folder of template.folders.map((each) => join(packageFolder, each))) {
    for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!statSync(join(folder, path)).isFile()) continue;
      const text = readFileSync(join(folder, path), 'utf8').replaceAll(placeholder, name);
      // npm leaves a file named .gitignore out of a package.
      files.set(path === 'gitignore' ? '.gitignore' : path, text);
    }
  }
  return files;
}
