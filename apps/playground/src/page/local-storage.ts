import { settle } from '@virgule/schema';
import { errorOf, failure, type History } from '@virgule/store';
import { type Board, type BoardStorage, boardType, boardVersion } from '../board.js';

const boardKey = 'virgule-board';
const historyKey = 'virgule-board-history';
const linesKept = 200;

/** A board that React can watch. */
export interface LocalBoard extends BoardStorage {
  subscribe(listener: () => void): () => void;
  /** Reads the board, and again whenever another tab changes it. */
  load(onFault: (message: string) => void): Promise<void>;
}

/** What cannot be read is never written over. */
async function readBoard(): Promise<Board> {
  try {
    const text = localStorage.getItem(boardKey);
    const { version, data } = text === null ? { version: boardVersion, data: {} } : JSON.parse(text);
    if (version !== boardVersion)
      throw new Error(`Its version is ${version}, and this page reads ${boardVersion}.`);
    const result = await settle(boardType.fromJson(data));
    if (!result.ok) throw new Error(result.problem.message);
    return structuredClone(result.value);
  } catch (thrown) {
    throw failure(
      `"${boardKey}" in localStorage cannot be read, and is left as it is. ${errorOf(thrown).message}`,
    );
  }
}

export function createLocalBoard(): LocalBoard {
  const listeners = new Set<() => void>();
  let board: Board = { tasks: [], lastId: 0 };
  const publish = (next: Board): void => {
    board = next;
    for (const listener of listeners) listener();
  };
  return {
    current: () => board,
    async update(change) {
      const data = await readBoard();
      change(data);
      localStorage.setItem(boardKey, JSON.stringify({ version: boardVersion, data }));
      publish(data);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    load(onFault) {
      const refresh = (): Promise<void> =>
        readBoard().then(publish, (thrown) => onFault(errorOf(thrown).message));
      addEventListener('storage', ({ key }) => void (key !== historyKey && refresh()));
      return refresh();
    },
  };
}

const storedLines = (): string[] => JSON.parse(localStorage.getItem(historyKey) ?? '[]');

export const localHistory: History = {
  load: async () => storedLines(),
  add: async (line) =>
    localStorage.setItem(historyKey, JSON.stringify([...storedLines(), line].slice(-linesKept))),
};
