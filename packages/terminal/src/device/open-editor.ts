import { failure } from '@virgule/store';

/**
 * Opens a file in the user's editor (`$VISUAL`, else `$EDITOR`), and waits until that has ended. Call it inside
 * `ctx.ui.handOver`. It fails if the editor cannot be started or reports a failure; `signal` ends the editor.
 */
export async function openEditor(
  file: string,
  { env = process.env, signal }: { readonly env?: NodeJS.ProcessEnv; readonly signal?: AbortSignal } = {},
): Promise<void> {
  const { readCommandLine, runCommandLine } = await import('@virgule/internal/programs');
  const fallback = process.platform === 'win32' ? 'notepad' : 'vi';
  const { program, args } = readCommandLine(env.VISUAL?.trim() || env.EDITOR?.trim() || fallback);
  const code = await runCommandLine({ program, args: [...args, file] }, { env, signal }).catch(
    (error: NodeJS.ErrnoException) => {
      throw failure(
        `The editor "${program}" could not be started (${error.code}). Set EDITOR to one that can.`,
      );
    },
  );
  if (code !== 0 && !signal?.aborted) throw failure(`The editor "${program}" did not end well.`);
}
