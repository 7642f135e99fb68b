import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEditor } from './open-editor.js';

/** Opens text in the user's editor, on this process's terminal, and gives it back as it was saved. */
export async function editExternally(
  text: string,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'virgule-'));
  try {
    const file = join(folder, 'line.txt');
    await writeFile(file, `${text}\n`, { mode: 0o600 });
    await openEditor(file, { env, signal });
    return (await readFile(file, 'utf8'))
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
      .replace(/\n$/, '');
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
