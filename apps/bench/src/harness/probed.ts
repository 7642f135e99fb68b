import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { program } from './programs.js';
import { Terminal } from './terminal.js';

/** What a program has used. */
export interface Reading {
  /** Milliseconds of CPU since the last reading, on all threads. */
  readonly cpu: number;
  /** Bytes in use; after a full collection, if the program was started with `--expose-gc`. */
  readonly memory: number;
  /** Bytes allocated since the last reading. */
  readonly allocated: number;
}

/** A program on a terminal that can be asked what it has used. */
export interface Probed {
  readonly terminal: Terminal;
  read(): Promise<Reading>;
}

/** Launches a program with the probe loaded ahead of it. */
export async function launchProbed(args: readonly string[], parent: string): Promise<Probed> {
  const folder = mkdtempSync(join(parent, 'probed-'));
  const file = join(folder, 'reading.json');
  const preload = ['--import', pathToFileURL(program('probe')).href];
  const terminal = await Terminal.launch([...preload, ...args], folder, { PROBE_FILE: file });
  return {
    terminal,
    async read() {
      writeFileSync(file, '');
      terminal.kill('SIGUSR2');
      const deadline = Date.now() + 30_000;
      for (;;) {
        await sleep(5);
        const text = readFileSync(file, 'utf8');
        if (text.endsWith('\n')) return JSON.parse(text);
        assert(Date.now() < deadline, 'The program did not answer the probe.');
      }
    },
  };
}
