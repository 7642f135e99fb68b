import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report, Section } from './benchmark.js';

/**
 * Variables that would change how a program draws or starts. Under `CI`, Ink draws only its last frame; extra
 * certificates add the same time to every launch, which would flatter a ratio.
 */
const unset =
  /^(CI|CONTINUOUS_INTEGRATION|CI_.*|NO_COLOR|FORCE_COLOR|INK_SCREEN_READER|DEV|NODE_EXTRA_CA_CERTS)$/;

/** Runs a benchmark in a process and a folder of its own. The processes that it starts share its heap cap. */
export async function isolate(name: string, { cap }: Section, isQuick: boolean): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'virgule-bench-'));
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !unset.test(key))),
    NODE_ENV: 'production',
    NODE_OPTIONS: `--max-old-space-size=${cap.heapMiB}`,
  };
  const child = fork(new URL('../worker.js', import.meta.url), [name, folder, isQuick ? 'quick' : 'full'], {
    env,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    timeout: cap.seconds * 1000,
    killSignal: 'SIGKILL',
  });
  let report: Report | undefined;
  child.on('message', (message: Report) => {
    report = message;
  });
  const [code, signal] = await once(child, 'close');
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const end = child.killed ? `was stopped after ${cap.seconds} s` : `ended with ${signal ?? `code ${code}`}`;
  return report ?? { failure: `Its process ${end}, under a heap cap of ${cap.heapMiB} MiB.` };
}
