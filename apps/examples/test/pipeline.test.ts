import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/pipeline.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pipeline-'));
writeFileSync(join(cwd, 'notes.txt'), 'The cat, the hat, THE thing: a a a a thing.');
afterAll(() => rmSync(cwd, { recursive: true }));

const pipeline = (line) =>
  spawnSync(process.execPath, [program, ...line.split(' ')], { cwd, env: { HOME: cwd }, encoding: 'utf8' });

test("the variant's steps run in order, and the result is a table", () => {
  expect(pipeline('count --path notes.txt --top 2').stdout).toBe(
    'word   count\n─────  ─────\nthe        3\nthing      2\n',
  );
});

test('its base has no steps', () => {
  expect(pipeline('tally --path notes.txt --top 1').stdout).toMatch(/^a +4$/m);
});

test("a step's parameter answers to its short name and its full one", () => {
  const short = pipeline('count --path notes.txt --min-length 4').stdout;
  expect(short).toBe('word   count\n─────  ─────\nthing      2\n');
  expect(pipeline('count --reader-path notes.txt --steps-1-min-length 4').stdout).toBe(short);
});

test("help gives the variant's default", () => {
  expect(pipeline('count --help').stdout).toMatch(/--min-length.*\b3\b/);
});

test('a missing parameter is a usage error', () => {
  expect(pipeline('count')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--reader-path'),
  });
});
