import type { Session } from '@virgule/store';

const mostFrames = 5;
/** Past this size the file is set aside, in place of the one that was set aside before. */
const largestFile = 1024 * 1024;

/** The frames of a trace that are in neither Node, a dependency nor these packages. */
function ownFrames(cause: unknown): string[] {
  // Outside node_modules, as in a workspace, the packages are known by where this one is.
  const packages = /^(.*\/)cli\/dist\/[^/]+$/.exec(import.meta.url)?.[1];
  const isOurs = (line: string): boolean =>
    packages !== undefined &&
    /^(schema|parser|store|cli|ink|classes|components)\/dist\//.test(line.split(packages)[1] ?? '');
  return String((cause as Error | undefined)?.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+/.test(line) && !/node:|node_modules/.test(line) && !isOurs(line))
    .slice(0, mostFrames)
    .map((line) => `  ${line.trim()}`);
}

async function writeTrace(app: string, folder: string | undefined, trace: string): Promise<string> {
  const { rename, stat } = await import('node:fs/promises');
  const { appendToOwnedFile, makeOwnedFolder } = await import('@virgule/internal/ownership');
  const { join, resolve } = await import('node:path');
  const logs = folder ?? (await import('@virgule/files')).appFolders(app).logs;
  const file = join(logs, 'errors.log');
  makeOwnedFolder(resolve(logs), 0o700);
  if (((await stat(file).catch(() => undefined))?.size ?? 0) > largestFile)
    await rename(file, join(logs, 'errors.old.log'));
  appendToOwnedFile(file, `${new Date().toISOString()}\n${trace}\n\n`);
  return file;
}

/** Follows an unexpected error's message with its author's frames, and with where the whole trace is. */
export async function explain(
  session: Session,
  cause: unknown,
  isDebug: boolean,
  folder: string | undefined,
): Promise<void> {
  const trace = (await import('node:util')).inspect(cause, { depth: 4 });
  const file = await writeTrace(session.store.name, folder, trace).catch(() => undefined);
  const lines = isDebug || !file ? [trace] : ownFrames(cause);
  const stream = session.ui.stream({ diagnostic: true, tone: 'muted' });
  stream.write(`${[...lines, ...(file ? [`The full trace is in ${file}`] : [])].join('\n')}\n`);
  stream.end();
}
