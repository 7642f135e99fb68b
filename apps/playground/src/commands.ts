// The board's commands. The page and the terminal program both run this file, which knows neither.
import { t } from '@virgule/schema';
import { type ContextUi, command, createStore, failure, type Store } from '@virgule/store';
import { type BoardStorage, columns, columnTitles, durationOf, priorities, type Task } from './board.js';
import { reportOn } from './report.js';

/** Resolves after a time, or as soon as the signal aborts. */
function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, milliseconds);
    signal.addEventListener('abort', finish);
  });
}

function announce(ui: ContextUi, verb: string, { id, title }: Task, rest = ''): void {
  ui.print([{ text: verb, tone: 'success' }, ` #${id} `, { text: title, tone: 'strong' }, rest]);
}

export function createBoardStore(storage: BoardStorage): Store {
  const tasks = (): Task[] => storage.current().tasks;
  const taskArgument = t
    .choice(() => new Map(tasks().map((task) => [String(task.id), task])))
    .complete(() => tasks().map(({ id, title }) => ({ value: String(id), summary: title })))
    .describe('The number on its card');
  const tag = t.string().complete(() => [...new Set(tasks().flatMap(({ tags }) => tags))]);

  const change = ({ id }: Task, changes: (task: Task) => Partial<Task>): Promise<void> =>
    storage.update((board) => {
      const task = board.tasks.find((other) => other.id === id);
      if (!task) throw failure(`Task ${id} has been removed meanwhile.`);
      Object.assign(task, changes(task));
    });

  const add = command({
    name: 'add',
    summary: 'Add a task',
    args: { title: t.rest(t.string(), { min: 1 }).describe('What is to be done') },
    flags: {
      priority: t.choice(priorities).default('normal').short('p').describe('How urgent it is'),
      tags: t.list(tag).short('t').describe('Labels for its card'),
      due: t.string({ format: 'date' }).optional().describe('Such as 2027-01-31'),
    },
    examples: ['/add Book the venue --priority high --tags events'],
    async run({ title, ...details }, { ui }) {
      const task: Task = { id: 0, title: title.join(' '), column: 'todo', seconds: 0, ...details };
      await storage.update((board) => {
        task.id = ++board.lastId;
        board.tasks.push(task);
      });
      announce(ui, 'Added', task);
      return task;
    },
  });

  const move = command({
    name: 'move',
    summary: 'Move a task to a column',
    args: { task: taskArgument, column: t.choice(columns) },
    async run({ task, column }, { ui }) {
      await change(task, () => ({ column }));
      announce(ui, 'Moved', task, ` to ${columnTitles[column]}`);
    },
  });

  const list = command({
    name: 'list',
    summary: 'Show tasks as a table',
    args: { column: t.choice(columns).optional() },
    flags: { tag: tag.optional().short('t').describe('Only those with this tag') },
    run: ({ column, tag }) =>
      tasks()
        .filter((task) => (!column || task.column === column) && (!tag || task.tags.includes(tag)))
        .map(({ id, title, column, priority }) => ({ id, title, column, priority })),
  });

  const rename = command({
    name: 'rename',
    summary: 'Change a title',
    args: { task: taskArgument, title: t.text() },
    async run({ task, title }, { ui }) {
      const detail = {
        type: 'diff',
        title: `Task ${task.id}`,
        before: `${task.title}\n`,
        after: `${title}\n`,
      } as const;
      if (await ui.ask({ type: 'confirm', message: 'Rename it?', detail, default: true }))
        await change(task, () => ({ title }));
    },
  });

  const remove = command({
    name: 'remove',
    summary: 'Remove tasks',
    args: { tasks: t.rest(taskArgument).describe('Leave out to pick from a list') },
    async run({ tasks: named }, { ui }) {
      const choices = tasks().map(({ id, title }) => ({
        value: String(id),
        label: title,
        summary: `#${id}`,
      }));
      const ids =
        named.length > 0 || choices.length === 0
          ? named.map(({ id }) => id)
          : (await ui.ask({ type: 'multiselect', message: 'Which tasks?', choices })).map(Number);
      const removed = tasks().filter(({ id }) => ids.includes(id));
      await storage.update((board) => {
        board.tasks = board.tasks.filter(({ id }) => !ids.includes(id));
      });
      for (const task of removed) announce(ui, 'Removed', task);
      if (removed.length === 0) ui.print('Nothing was removed.', { tone: 'muted' });
    },
  });

  const focus = command({
    name: 'focus',
    summary: 'Time your work on a task',
    args: { task: taskArgument, minutes: t.number({ min: 0, max: 240 }).default(25) },
    async run({ task, minutes }, { ui, signal }) {
      await change(task, () => ({ column: 'doing' }));
      const total = Math.round(minutes * 60);
      const progress = ui.progress(task.title, { total, unit: 's' });
      const startedAt = Date.now();
      let spent = 0;
      while (spent < total && !signal.aborted) {
        await pause(1000, signal);
        // By the clock, since a hidden tab's timers are slowed.
        spent = Math.min(total, Math.round((Date.now() - startedAt) / 1000));
        progress.update({ done: spent });
      }
      await change(task, ({ seconds }) => ({ seconds: seconds + spent }));
      announce(ui, `Spent ${durationOf(spent)} on`, task);
    },
  });

  const report = command({
    name: 'report',
    summary: 'Write a stand-up report',
    run(_, { ui }) {
      const stream = ui.stream({ format: 'markdown' });
      for (const piece of reportOn(tasks())) stream.write(piece);
    },
  });

  const show = command({
    name: 'show',
    summary: 'Show a task as JSON',
    args: { task: taskArgument },
    run({ task }, { ui }) {
      ui.show({ type: 'json', value: task });
      return task;
    },
  });

  const clear = command({ name: 'clear', summary: 'Empty the output', run: (_, { ui }) => ui.clear() });

  return createStore({
    name: 'board',
    summary: 'A task board.',
    prompt: '› ',
    commands: [add, move, list, rename, remove, focus, report, show, clear],
  });
}
