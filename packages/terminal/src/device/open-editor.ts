import { once } from 'node:events';
import { tokenize } from '@virgule/parser';
import { failure } from '@virgule/store';

/**
 * Opens a file in the user's editor (`$VISUAL`, else `$EDITOR`), and waits until that has ended. Call it inside
 * `ctx.ui.handOver`. It fails if the editor cannot be started or reports a failure; `signal` ends the editor.
 */
export async function openEditor(
  file: string,
  { env = process.env, signal }: { readonly env?: NodeJS.ProcessEnv; readonly signal?: AbortSignal } = {},
): Promise<void> {
  const isWindows = process.platform === 'win32';
  const setting = env.VISUAL?.trim() || env.EDITOR?.trim() || (isWindows ? 'notepad' : 'vi');
  const words = tokenize(setting, isWindows ? {} : { dialect: 'posix' }).tokens.map(({ value }) => value);
  const [program = setting, ...args] = words;
  // On Windows it finds `code.cmd` for `code`, and quotes the file's name for it.
  const { default: spawn } = await import('cross-spawn');
  const editor = spawn(program, [...args, file], { stdio: 'inherit', env, signal });
  const [code] = await once(editor, 'exit').catch((error: NodeJS.ErrnoException) => {
    if (signal?.aborted) return [0];
    throw failure(
      `The editor "${program}" could not be started (${error.code}). Set EDITOR to one that can.`,
    );
  });
  if (code !== 0) throw failure(`The editor "${program}" did not end well.`);
}
