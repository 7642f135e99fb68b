import { appCommand } from '../../workspace.js';
import { findTodo, type Todo, todoId, todosOf } from './todos.js';

export const remove = appCommand({
  name: 'remove',
  aliases: ['rm'],
  summary: 'Remove a to-do',
  tool: { destructive: true },
  args: { id: todoId(() => true) },
  async run({ id }, { state, ui }) {
    let removed: Todo | undefined;
    const todos = await todosOf(state);
    await todos.update((data) => {
      removed = findTodo(data.items, id);
      return { ...data, items: data.items.filter((todo) => todo !== removed) };
    });
    ui.print(`Removed: ${removed?.text}`, { tone: 'success' });
    return removed;
  },
});
