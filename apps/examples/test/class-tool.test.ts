import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compiled } from './compiled.js';

describe.each(compiled('class-tool'))('compiled by %s', (_, program) => {
  function links(line, { files = {}, env = {} } = {}) {
    const cwd = mkdtempSync(join(tmpdir(), 'links-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return spawnSync(process.execPath, [program, ...line.split(' ')], {
      cwd,
      env: { HOME: cwd, ...env },
      encoding: 'utf8',
    });
  }

  test('a method runs with the default configuration', () => {
    expect(links('fileUrl src/a#.ts -l 3').stdout).toBe('https://example.com/main/files/src/a%23.ts#L3\n');
  });

  test('a flag beats a variable, which beats a file', () => {
    const files = { 'links.toml': 'host = "file.test"\nproject = "file"\nsecure = false\n' };
    const env = { LINKS_HOST: 'variable.test', LINKS_PROJECT: 'variable' };
    expect(links('issue-url 12 --project flag', { files, env }).stdout).toBe(
      'http://variable.test/flag/issues/12\n',
    );
  });

  test('help has the program and its commands', () => {
    expect(links('--help').stdout).toMatch(/Make links to a project.*issue-url.*Link to an issue/s);
  });

  test('an undecorated method is a usage error', () => {
    expect(links('url-of x')).toMatchObject({ status: 2, stdout: '' });
  });
});
