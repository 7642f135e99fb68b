import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '@virgule/schema';
import { onTestFinished } from 'vitest';
import { loadConfig } from '../src/index.js';

export const fields = {
  port: t.int().default(80),
  name: t.string().default('none'),
  dryRun: t.boolean().default(true),
  tags: t.list(t.string()).default([]),
};

/** A working folder holding `files`, with a home folder at `home` inside it. */
export function project(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'config-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const home = { HOME: join(cwd, 'home'), XDG_CONFIG_HOME: join(cwd, 'home/.config') };
  const load = ({ env, ...options } = {}) =>
    loadConfig({ app: 'team', fields, cwd, env: { ...home, ...env }, ...options });
  return { cwd, write, load };
}
