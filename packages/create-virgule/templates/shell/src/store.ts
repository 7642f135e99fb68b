import { t } from '@virgule/schema';
import type { State } from '@virgule/state';
import { command, createStore, failure } from '@virgule/store';

/** The program's commands. They keep their data in `storage`, so that a test can give them a folder of its own. */
export function createAppStore(storage: State) {
  const notes = storage.document('notes', { schema: t.object({ texts: t.list(t.string()).default([]) }) });

  const add = command({
    name: 'note add',
    summary: 'Keep a note',
    args: { text: t.text().describe('What to remember') },
    async run({ text }, { ui }) {
      await notes.update(({ texts }) => ({ texts: [...texts, text] }));
      ui.print('Kept.', { tone: 'success' });
    },
  });

  const list = command({
    name: 'note list',
    summary: 'List the notes',
    run: async () => (await notes.read()).texts.map((text, index) => ({ number: index + 1, text })),
  });

  const remove = command({
    name: 'note remove',
    summary: 'Forget a note',
    args: { number: t.int({ min: 1 }) },
    async run({ number }, { ui }) {
      await notes.update(({ texts }) => {
        if (number > texts.length) throw failure(`There is no note ${number}.`, { hint: 'Try "note list".' });
        return { texts: texts.toSpliced(number - 1, 1) };
      });
      ui.print('Forgotten.', { tone: 'success' });
    },
  });

  return createStore({ name: 'my-app', version: '0.1.0', commands: [add, list, remove] });
}
