import { type Infer, t } from '@virgule/schema';

export const columns = ['todo', 'doing', 'done'] as const;
export const priorities = ['low', 'normal', 'high'] as const;
export type Column = (typeof columns)[number];
export const columnTitles: Record<Column, string> = { todo: 'To do', doing: 'Doing', done: 'Done' };

const taskType = t.object({
  id: t.int(),
  title: t.string(),
  column: t.choice(columns),
  priority: t.choice(priorities),
  tags: t.list(t.string()),
  due: t.string({ format: 'date' }).optional(),
  /** How long it has been worked on with `/focus`. */
  seconds: t.int().default(0),
});
export type Task = Infer<typeof taskType>;

const firstTasks: Task[] = [
  { id: 1, title: 'Write the release notes', column: 'todo', priority: 'high', tags: ['docs'], seconds: 0 },
  {
    id: 2,
    title: 'Check contrast in dark mode',
    column: 'todo',
    priority: 'normal',
    tags: ['design'],
    seconds: 0,
  },
  { id: 3, title: 'Retire the old sign-up form', column: 'todo', priority: 'low', tags: ['web'], seconds: 0 },
  {
    id: 4,
    title: 'Fix the double charge on retry',
    column: 'doing',
    priority: 'high',
    tags: ['billing', 'bug'],
    seconds: 0,
  },
  {
    id: 5,
    title: 'Draw the empty states',
    column: 'doing',
    priority: 'normal',
    tags: ['design'],
    seconds: 0,
  },
  {
    id: 6,
    title: 'Move search to the new index',
    column: 'done',
    priority: 'normal',
    tags: ['web'],
    seconds: 0,
  },
];

/** A board as it is stored. A new one has a few tasks to try the commands on. */
export const boardType = t.object({
  tasks: t.list(taskType).default(firstTasks),
  lastId: t.int().default(firstTasks.length),
});
export type Board = Infer<typeof boardType>;
export const boardVersion = 1;

/** Where a board is kept: in localStorage for the page, and in a file for the terminal. */
export interface BoardStorage {
  /** The board as it was last read or written. */
  current(): Board;
  /** Changes the stored board in place, and saves it. If either fails, nothing has changed. */
  update(change: (board: Board) => void): Promise<void>;
}

export function durationOf(seconds: number): string {
  return seconds < 60 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
