import { CommandBar } from '@virgule/web';
import { type ReactNode, StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { createBoardStore } from '../commands.js';
import { Columns } from './columns.js';
import { createLocalBoard, localHistory } from './local-storage.js';

const storage = createLocalBoard();
const session = createBoardStore(storage).session();

const examples = [
  ['/add Book the venue -p high', 'a new card'],
  ['/move 1 doing', 'a move'],
  ['/rename 2 Check both themes', 'a diff'],
  ['/focus 4', 'a timer'],
  ['/report', 'Markdown'],
] as const;

session.on('start', () => {
  const entries = examples.map(([line, what]) => [[{ text: line, tone: 'accent' }], what] as const);
  session.ui.show({ type: 'pairs', title: 'Run the board from here. Try:', entries });
  void storage.load((message) => session.ui.print(message, { tone: 'error' }));
});

function Page(): ReactNode {
  const { tasks } = useSyncExternalStore(storage.subscribe, storage.current);
  return (
    <main>
      <header>
        <span className="mark" aria-hidden>
          /
        </span>
        <h1>Board</h1>
        <p>A Virgule playground</p>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it */}
      <section className="columns" aria-label="Tasks" tabIndex={0}>
        <Columns tasks={tasks} />
      </section>
      <CommandBar session={session} history={localHistory} placeholder="Type / for commands" autoFocus />
    </main>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
