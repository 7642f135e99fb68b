import { appCommand } from '../../workspace.js';
import { findTodo, todoId, todosOf } from './todos.js';

export const done = appCommand({
  name: 'done',
  summary: 'Mark a to-do as done',
  tool: { destructive: false, idempotent: true },
  args: { id: todoId((todo) => !todo.done) },
  async run({ id }, { state, ui }) {
    const todos = await todosOf(state);
    const { items } = await todos.update((data) => {
      findTodo(data.items, id).done = true;
    });
    const todo = findTodo(items, id);
    ui.print(`Done: ${todo.text}`, { tone: 'success' });
    return todo;
  },
});
