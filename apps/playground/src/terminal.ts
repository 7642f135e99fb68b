// The same commands as a terminal program, with the board in a file.
import { runCli } from '@virgule/cli';
import { openState } from '@virgule/state';
import { boardType, boardVersion } from './board.js';
import { createBoardStore } from './commands.js';

const state = openState({ app: 'virgule-board' });
const file = state.document('board', { schema: boardType, version: boardVersion });
let board = await file.read();

const store = createBoardStore({
  current: () => board,
  async update(change) {
    board = await file.update(change);
  },
});

await runCli(store, {
  history: state.history(),
  renderer: async () => (await import('@virgule/terminal')).createRenderer(),
});
