import type { Session } from '@virgule/store';

/** A command or statement of a draft, and where it starts. */
interface Part {
  readonly line: string;
  readonly start: number;
}

/**
 * The parts of a draft that is a script: commands on lines of their own, and any complete statements between them.
 * Nothing for any other draft, such as a message to a chat.
 */
export function batchOf(
  session: Pick<Session, 'store' | 'inspect' | 'isComplete'>,
  text: string,
): Part[] | undefined {
  const { prefix } = session.store;
  if (prefix === '' || !text.includes('\n')) return undefined;
  const hasPrefix = (line: string): boolean => line.trimStart().startsWith(prefix);
  const lines = [...text.matchAll(/[^\n]+/g)].filter(([line]) => line.trim() !== '');
  if (!lines.some(([line]) => hasPrefix(line))) return undefined;

  const parts: Part[] = [];
  let hasCommand = false;
  let openAt: number | undefined;
  for (const { 0: last, index } of lines) {
    const start = openAt ?? index;
    const line = text.slice(start, index + last.length);
    openAt = session.isComplete(line) ? undefined : start;
    if (openAt !== undefined) continue;
    const { words, unfinished } = session.inspect(line);
    const isCommand = hasPrefix(line) && words[0]?.role !== 'text';
    const isStatement = unfinished === false;
    if (!isCommand && !isStatement) return undefined;
    hasCommand ||= isCommand;
    parts.push({ line, start });
  }
  return hasCommand && openAt === undefined ? parts : undefined;
}
