import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url));

function scratch() {
  const cwd = mkdtempSync(join(tmpdir(), 'create-virgule-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    create: (...words) =>
      spawnSync(process.execPath, [program, ...words, '--no-install'], { cwd, encoding: 'utf8' }),
    read: (...path) => readFileSync(join(cwd, ...path), 'utf8'),
  };
}

test.each([
  ['logs', 'logs'],
  ["Café's $& Shell", 'cafe-s-shell'],
  ['東京', 'my-app'],
])('a project in the folder %s is named %s', (folder, name) => {
  const { create, read } = scratch();
  expect(create(folder).status).toBe(0);
  expect(JSON.parse(read(folder, 'package.json'))).toMatchObject({
    name,
    bin: { [name]: `dist/${name}.mjs` },
  });
  expect(read(folder, 'src/store.ts')).toContain(`name: '${name}'`);
  expect(read(folder, '.gitignore')).toBe('node_modules\ndist\n');
});

test('a folder with other files in it is used, and keeps them', () => {
  const { create, read, cwd } = scratch();
  mkdirSync(join(cwd, 'src'));
  writeFileSync(join(cwd, 'src/mine.ts'), 'mine');
  expect(create('.', '-t', 'cli').status).toBe(0);
  expect(readdirSync(join(cwd, 'src'))).toEqual(['main.ts', 'mine.ts', 'store.ts']);
  expect(read('src/mine.ts')).toBe('mine');
});

test.each([
  ['a file of the project', 'tsconfig.json'],
  ['a file where a folder must go', 'test'],
])('%s is named and kept, and nothing is written', (_, file) => {
  const { create, read, cwd } = scratch();
  writeFileSync(join(cwd, file), 'mine');
  expect(create('.')).toMatchObject({ status: 1, stderr: expect.stringContaining(`${file}\nMove them`) });
  expect(readdirSync(cwd)).toEqual([file]);
  expect(read(file)).toBe('mine');
});

test.runIf(process.platform !== 'win32')('a broken link counts as a file', () => {
  const { create, cwd } = scratch();
  symlinkSync('elsewhere', join(cwd, 'README.md'));
  expect(create('.').status).toBe(1);
  expect(readdirSync(cwd)).toEqual(['README.md']);
});

test.each([
  [['app', '--template', 'shel'], 'There is no template "shel".'],
  [['app', 'cli'], 'options go after "--"'],
  [['app', '--force'], "Unknown option '--force'"],
  [[], 'Name a folder'],
])('%j is refused, and nothing is written', (words, message) => {
  const { create, cwd } = scratch();
  expect(create(...words)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual([]);
});

test.runIf(process.platform !== 'win32')(
  'it installs with the manager that started it, and reports a failure',
  () => {
    const { cwd, read } = scratch();
    writeFileSync(join(cwd, 'pnpm'), '#!/bin/sh\necho "$@" > ran; exit "$CODE"', { mode: 0o755 });
    const create = (folder, CODE) => {
      const env = { PATH: cwd, npm_config_user_agent: 'pnpm/12.0.0 node/v20', CODE };
      return spawnSync(process.execPath, [program, folder], { cwd, env, encoding: 'utf8' });
    };
    expect(create('good', '0')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('pnpm run start'),
    });
    expect(read('good/ran')).toBe('install\n');
    expect(create('bad', '1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"pnpm install" failed'),
    });
  },
);
