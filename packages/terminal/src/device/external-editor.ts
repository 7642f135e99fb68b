import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tokenize } from '@virgule/parser';

/** Opens text in the user's editor, on this process's terminal, and gives it back as it was saved. */
export async function editExternally(
  text: string,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<string> {
  const windows = process.platform === 'win32';
  const setting = env.VISUAL?.trim() || env.EDITOR?.trim() || (windows ? 'notepad' : 'vi');
  const words = tokenize(setting, windows ? {} : { dialect: 'posix' }).tokens.map(({ value }) => value);
  const [program = setting, ...args] = words;
  const folder = await mkdtemp(join(tmpdir(), 'virgule-'));
  try {
    const file = join(folder, 'line.txt');
    await writeFile(file, `${text}\n`, { mode: 0o600 });
    const editor = spawn(program, [...args, file], { stdio: 'inherit', env, signal });
    const [code] = await once(editor, 'exit').catch((error: NodeJS.ErrnoException) => {
      if (signal.aborted) return [0];
      throw new Error(
        `The editor "${program}" could not be started (${error.code}). Set EDITOR to one that can.`,
      );
    });
    if (code !== 0) throw new Error(`The editor "${program}" did not end well, so the line is as it was.`);
    return (await readFile(file, 'utf8'))
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
      .replace(/\n$/, '');
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
