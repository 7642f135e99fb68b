// A chat-style app: plain lines are notes, each answered with the earlier note that is most like it.
// Lines that start with a slash are commands, and --resume carries on the last conversation.
import { runCli } from '@virgule/cli';
import { t } from '@virgule/schema';
import { openState } from '@virgule/state';
import { command, createStore, setting } from '@virgule/store';

const chatCommand = command.for<{ state: { notes: string[] } }>();
const overlap = setting({
  name: 'overlap',
  summary: 'How many words two notes must share',
  type: t.int({ min: 1 }),
  initial: 1,
});

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\p{L}{4,}/gu));

const store = createStore({
  name: 'chat',
  state: { notes: [] as string[] },
  commands: [
    overlap,
    chatCommand({ name: 'notes', summary: 'List the notes', run: (_, { state }) => state.notes }),
    chatCommand({ name: 'undo', summary: 'Forget the last note', run: (_, { state }) => state.notes.pop() }),
  ],
  onText(text, { state, ui, setting }) {
    const words = wordsOf(text);
    const [nearest] = state.notes
      .map((note) => ({ note, shared: [...wordsOf(note)].filter((word) => words.has(word)).length }))
      .filter(({ shared }) => shared >= setting(overlap))
      .sort((a, b) => b.shared - a.shared);
    state.notes.push(text);
    ui.print(nearest ? `That is like: ${nearest.note}` : 'Noted.', { tone: 'info' });
  },
});

const storage = openState({ app: 'virgule-chat' });
await runCli(store, {
  history: storage.history(),
  sessions: storage.sessions(),
  sessionTitle: ({ notes }) => notes[0],
  renderer: async () => (await import('@virgule/ink')).createRenderer(),
});
