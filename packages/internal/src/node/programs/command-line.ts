import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { tokenize } from '@virgule/parser';

/** A program and its arguments. */
export interface CommandLine {
  readonly program: string;
  readonly args: readonly string[];
}

/** Reads the value of a variable such as `EDITOR`. Quotes group its words, and no shell sees it. */
export function readCommandLine(value: string): CommandLine {
  const { tokens } = tokenize(value, process.platform === 'win32' ? {} : { dialect: 'posix' });
  const [program = value, ...args] = tokens.map((token) => token.value);
  return { program, args };
}

/** Starts a program, and gives its exit code, or `null` if a signal ended it. It rejects if it cannot be started. */
export async function runCommandLine(
  { program, args }: CommandLine,
  { input, env, signal }: Pick<SpawnOptions, 'env' | 'signal'> & { readonly input?: string },
): Promise<number | null> {
  // On Windows it finds `code.cmd` for `code`, and quotes the arguments for it.
  const { default: spawn } = await import('cross-spawn');
  const stdin = input === undefined ? 'inherit' : 'pipe';
  const child: ChildProcess = spawn(program, args, { stdio: [stdin, 'inherit', 'inherit'], env, signal });
  // The user may quit a pager before it has read everything.
  child.stdin?.on('error', () => {}).end(input);
  return new Promise<number | null>((resolve, reject) => {
    // An aborted child is waited for too, since it still has to put the terminal back.
    child.on('exit', resolve).on('error', (error) => error.name === 'AbortError' || reject(error));
  }).finally(() => child.stdin?.destroy());
}
