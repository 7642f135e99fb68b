import { failure } from '@virgule/store';
import spawn from 'cross-spawn';
import { treeOf } from './process-tree.js';

export type OnOutput = (text: string, channel: 'stdout' | 'stderr') => void;

interface Ending {
  readonly exitCode: number | null;
  readonly signal: string | null;
}

/** Runs a program with no input. If the signal aborts, its whole process tree is ended. Gives nothing if it is not installed. */
export async function runChild(
  [program = '', ...args]: readonly string[],
  { cwd, env, signal }: { cwd: string; env: NodeJS.ProcessEnv; signal: AbortSignal },
  onOutput: OnOutput,
): Promise<Ending | undefined> {
  signal.throwIfAborted();
  const detached = process.platform !== 'win32';
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached });
  for (const channel of ['stdout', 'stderr'] as const) {
    child[channel]?.setEncoding('utf8').on('data', (text: string) => onOutput(text, channel));
  }
  let kill: ((signal: NodeJS.Signals) => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    kill = child.pid === undefined ? undefined : treeOf(child.pid);
    kill?.('SIGTERM');
    timer = setTimeout(() => kill?.('SIGKILL'), 500);
  };
  signal.addEventListener('abort', stop);
  try {
    return await new Promise((resolve, reject) => {
      child.on('close', (exitCode, cause) => resolve({ exitCode, signal: cause }));
      child.on('error', ({ code, message }: NodeJS.ErrnoException) =>
        code === 'ENOENT'
          ? resolve(undefined)
          : reject(failure(`${program} could not be started: ${message}`)),
      );
    });
  } finally {
    signal.removeEventListener('abort', stop);
    clearTimeout(timer);
    kill?.('SIGKILL');
  }
}
