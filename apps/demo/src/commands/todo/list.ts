import { appCommand } from '../../workspace.js';
import { todosOf } from './todos.js';

const tones = { low: 'muted', normal: undefined, high: 'warning' } as const;

export const list = appCommand({
  name: 'list',
  summary: 'List the to-dos',
  tool: { readOnly: true },
  async run(_, { state, ui }) {
    const todos = await todosOf(state);
    const { items } = await todos.read();
    const rows = items.map(({ id, text, priority, done }) => [
      id,
      [{ text: done ? '✓' : '', tone: 'success' } as const],
      [{ text: priority, tone: tones[priority] }],
      [{ text, tone: done ? ('muted' as const) : undefined }],
    ]);
    if (items.length === 0) ui.print('Nothing to do. Add something with: todo add <text>', { tone: 'muted' });
    else ui.show({ type: 'table', columns: ['#', '✓', 'Priority', 'To-do'], rows });
    return items;
  },
});
