import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { Terminal, type TerminalOptions } from './terminal.js';

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}.js`, import.meta.url));

/** A terminal that is closed when the test ends. */
export function open(args: string[], options?: TerminalOptions): Terminal {
  const terminal = new Terminal(args, options);
  onTestFinished(() => terminal.close());
  return terminal;
}

/** Starts a fixture, and waits for its prompt. */
export async function start(options?: TerminalOptions, name = 'shell'): Promise<Terminal> {
  const terminal = open([fixture(name)], options);
  await terminal.waitFor('app>');
  return terminal;
}

/** A path in a folder that is removed when the test ends. */
export function scratchFile(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'virgule-ui-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}
