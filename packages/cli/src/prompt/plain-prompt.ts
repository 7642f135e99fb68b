import { applyCompletion, complete } from '@virgule/completers';
import { sanitize } from '@virgule/format/text';
import type { History, Session } from '@virgule/store';
import type { PlainUi } from '../output/plain-ui.js';
import { askByLine } from './ask.js';
import { LineReader } from './line-reader.js';

/** Node's editor has one row, so this stands for the line breaks of a statement that is recalled. */
const lineBreak = '␤';
const toOneRow = (text: string): string => text.replaceAll('\n', lineBreak);
const fromOneRow = (row: string): string => row.replaceAll(lineBreak, '\n');

/** What stands before a statement's later lines, so that they line up with its first. */
const continuationOf = (prompt: string): string =>
  '... '.padStart(prompt.length - prompt.lastIndexOf('\n') - 1);

/** What Node's editor needs: what could be written, and the text that it would replace. */
async function completions(session: Session, line: string): Promise<[string[], string]> {
  const found = await complete(session, line);
  const typed = line.slice(found.from);
  const words = found.items
    .filter(({ matches }) => matches.every((position, index) => position === index))
    .map((item) => applyCompletion(line, found, item).line.slice(found.from))
    .filter((word) => sanitize(word) === word);
  // The editor writes what several words have in common, which must not undo what was typed.
  return [words.length === 1 ? words : words.filter((word) => word.startsWith(typed)), typed];
}

/** A prompt with completion and history, for apps without a renderer and terminals where one cannot run. */
export async function runPlainPrompt(
  session: Session,
  ui: PlainUi,
  history: History | undefined,
): Promise<void> {
  const stored = await history?.load().catch((error: Error) => void session.log.warn(error.message));
  /** The lines so far of a statement that is unfinished, each with its line end. */
  let open = '';
  let dropStatement = (): void => {};
  const reader = new LineReader({
    completer: (line: string, answer: (error: null, result: [string[], string]) => void) =>
      void completions(session, open + fromOneRow(line)).then((result) => answer(null, result)),
  });
  const remember = (lines: readonly string[]): void =>
    reader.remember(
      lines.filter((line) => sanitize(line) === line && !line.includes(lineBreak)).map(toOneRow),
    );
  remember(stored ?? []);
  const { editor } = reader;
  let isWarned = false;
  editor.on('SIGINT', () => {
    if (session.interrupt()) return;
    if (open !== '') return dropStatement();
    if (editor.line === '' && isWarned) return editor.close();
    isWarned = editor.line === '';
    reader.hide();
    reader.discard();
    if (isWarned)
      ui.show(
        { type: 'text', text: 'Press Ctrl+C again, or Ctrl+D, to leave.', tone: 'muted' },
        { diagnostic: true },
      );
    else reader.show();
  });

  /** Reads lines until they are complete, or the input ends. A statement that Ctrl+C drops is empty. */
  const readStatement = async (): Promise<string | undefined> => {
    const prompt = sanitize(session.prompt);
    const first = await reader.read(prompt, session.signal);
    if (first === undefined) return undefined;
    let text = fromOneRow(first);
    const dropped = new AbortController();
    dropStatement = () => dropped.abort();
    session.signal.addEventListener('abort', dropStatement);
    while (!session.isComplete(text)) {
      open = `${text}\n`;
      const line = await reader.read(continuationOf(prompt), dropped.signal);
      if (line === undefined) break;
      text = open + fromOneRow(line);
    }
    open = '';
    session.signal.removeEventListener('abort', dropStatement);
    return dropped.signal.aborted ? '' : text;
  };

  ui.lastRow = reader;
  ui.asker = () => (question, signal) => askByLine(ui, question, signal, reader);
  try {
    while (!session.ended) {
      await ui.outlet.flush();
      const text = await readStatement();
      if (text === undefined) break;
      isWarned = false;
      remember([session.inspect(text).masked]);
      await session.submit(text, { history });
    }
  } finally {
    ui.lastRow = undefined;
    editor.close();
  }
}
