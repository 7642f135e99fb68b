import { type Column, columns, columnTitles, durationOf, type Task } from './board.js';

/** A title is text, whatever marks it holds. */
const escaped = (text: string): string => text.replace(/[\\`*_~[\]<>&|#!]/g, '\\$&').replace(/\s+/g, ' ');

function lineFor({ id, title, priority, due, seconds }: Task): string {
  const notes = [due && `due ${due}`, seconds > 0 && `${durationOf(seconds)} spent`].filter(Boolean);
  const name = priority === 'high' ? `**${escaped(title).trim()}**` : escaped(title);
  return `- \`#${id}\` ${name}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}\n`;
}

/** A stand-up report in Markdown, a line or two at a time. */
export function* reportOn(tasks: readonly Task[]): Generator<string> {
  const tasksIn = (column: Column): Task[] => tasks.filter((task) => task.column === column);
  yield `# Stand-up\n\n${tasksIn('done').length} of ${tasks.length} tasks are done.\n`;
  for (const column of columns.toReversed()) {
    if (tasksIn(column).length > 0) yield `\n## ${columnTitles[column]}\n\n`;
    yield* tasksIn(column).map(lineFor);
  }
}
