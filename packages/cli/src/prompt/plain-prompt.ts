import { applyCompletion, complete } from '@virgule/completers';
import { sanitize } from '@virgule/format/text';
import type { History, Session } from '@virgule/store';
import type { PlainUi } from '../output/plain-ui.js';
import { askByLine } from './ask.js';
import { LineReader } from './line-reader.js';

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
  const recalled = (stored ?? [])
    .filter((line) => sanitize(line) === line && !line.includes('\n'))
    .slice(-1000)
    .reverse();
  const reader = new LineReader({
    history: recalled,
    completer: (line: string, answer: (error: null, result: [string[], string]) => void) =>
      void completions(session, line).then((result) => answer(null, result)),
  });
  const { editor } = reader;
  let isWarned = false;
  editor.on('history', (lines) => {
    const { masked, storable } = session.inspect(lines[0] ?? '');
    if (storable && lines.length > 0) lines[0] = masked;
  });
  editor.on('SIGINT', () => {
    if (session.interrupt()) return;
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
  ui.lastRow = reader;
  ui.asker = () => (question, signal) => askByLine(ui, question, signal, reader);
  try {
    while (!session.ended) {
      await ui.outlet.flush();
      const line = await reader.read(sanitize(session.prompt), session.signal);
      if (line === undefined) break;
      isWarned = false;
      await session.submit(line, { history });
    }
  } finally {
    ui.lastRow = undefined;
    editor.close();
  }
}
