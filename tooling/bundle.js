// Builds the package in the working folder: one JavaScript file for each entry point, because Node
// spends about a millisecond on every module that it loads. Dependencies and peers stay outside;
// a development dependency that the source imports is built in, with its licence beside it.
import { spawn } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const watching = process.argv.includes('--watch');
const programs = Object.values(manifest.bin ?? {});

/** @type {(target: unknown) => string[]} */
const filesIn = (target) =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(filesIn);

const entryPoints = [...new Set(filesIn([manifest.exports, manifest.imports, programs]))]
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.replace(/^(\.\/)?dist\//, './src/'));

/** @param {string[]} inputs */
function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
  });
}

/** The latest good build of each entry point. @type {Map<string, import('esbuild').BuildResult>} */
const results = new Map();

/** @type {(entryPoint: string, result: import('esbuild').BuildResult) => void} */
function write(entryPoint, result) {
  if (result.outputFiles?.length) results.set(entryPoint, result);
  if (results.size < entryPoints.length) return;
  const outputFiles = [...results.values()].flatMap((one) => one.outputFiles ?? []);
  const inputs = [...results.values()].flatMap((one) => Object.keys(one.metafile?.inputs ?? {}));
  const files = new Map(outputFiles.map((file) => [file.path, file.text]));
  const licences = licencesOf(inputs);
  if (licences.length > 0) files.set(resolve('dist/THIRD-PARTY-NOTICES.txt'), licences.join('\n\n'));
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  for (const program of programs) chmodSync(program, 0o755);
  // Leftovers go last, so that a program that uses this package meanwhile finds it whole.
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const path = resolve('dist', file);
    if (file.endsWith('.d.ts') ? !hasSource(file) : /\.(js|txt)$/.test(file) && !files.has(path))
      rmSync(path);
  }
}

/** @param {string} declaration */
function hasSource(declaration) {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' });
  return sources.some((source) => source.replace(/\.tsx?$/, '.d.ts') === declaration);
}

/** A program carries everything, in production form; CommonJS inside it needs a `require`. */
const programOptions = {
  minify: true,
  keepNames: false,
  define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
  banner: {
    js: "import { createRequire as $createRequire } from 'node:module'; const require = $createRequire(import.meta.url);",
  },
};

/** Entry points are built apart, so that none has to load a chunk that it shares with another. @param {string} entryPoint */
const builderOf = (entryPoint) =>
  context({
    entryPoints: [entryPoint],
    outdir: 'dist',
    outbase: 'src',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    jsx: 'automatic',
    write: false,
    metafile: true,
    logLevel: 'warning',
    // A built package's chunks import each other for their order alone.
    logOverride: { 'ignored-bare-import': 'silent' },
    external: [
      ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.imports }),
      'react-devtools-core',
    ],
    plugins: [{ name: 'write', setup: (plugin) => plugin.onEnd((result) => write(entryPoint, result)) }],
    ...(programs.length > 0 ? programOptions : {}),
  });

if (manifest.exports) {
  const tsc = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));
  const flags = watching ? ['--watch', '--preserveWatchOutput'] : [];
  spawn(process.execPath, [tsc, ...flags], { stdio: 'inherit' }).on('exit', (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}

for (const build of await Promise.all(entryPoints.map(builderOf))) {
  if (watching) await build.watch();
  else {
    await build.rebuild().catch(() => {
      process.exitCode = 1;
    });
    await build.dispose();
  }
}
