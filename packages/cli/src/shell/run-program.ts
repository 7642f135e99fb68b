import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { failure } from '@virgule/store';

interface ProgramOptions {
  /** What it reads, in place of the process's own input. */
  readonly input: Uint8Array | undefined;
  /** Whether the process's input is free for it. It is not while lines are being read from a pipe. */
  readonly sharesStdin: boolean;
  /** Where its output goes. */
  readonly stdout: NodeJS.WriteStream;
  readonly signal: AbortSignal;
}

/** Runs a line, exactly as it was typed, in the user's shell. Fails as the line does. */
export async function runProgram(
  line: string,
  { input, sharesStdin, stdout, signal }: ProgramOptions,
): Promise<void> {
  const shell = (process.platform !== 'win32' && process.env.SHELL) || true;
  const stdin = input ? 'pipe' : sharesStdin ? 'inherit' : 'ignore';
  const child = spawn(line, { shell, stdio: [stdin, stdout, 'inherit'], signal });
  // A program such as `head` need not read it all.
  child.stdin?.on('error', () => {}).end(input);
  const [code, cause] = await once(child, 'exit').catch(({ code }: NodeJS.ErrnoException) => {
    throw failure(`The shell ${child.spawnfile} could not be started (${code}).`, { hint: 'Check SHELL.' });
  });
  child.stdin?.destroy();
  if (code === 0) return;
  const exitCode = code ?? 128 + constants.signals[cause as NodeJS.Signals];
  if (exitCode === 130) throw failure('Cancelled.', { code: 'cancelled' });
  throw failure(`The shell ended with ${cause ?? `exit code ${code}`}.`, { exitCode, details: { exitCode } });
}
