import { t } from '@virgule/schema';
import { appCommand } from '../../workspace.js';
import { priorities, todosOf } from './todos.js';

export const add = appCommand({
  name: 'add',
  summary: 'Add a to-do',
  examples: ['todo add buy milk --priority high'],
  tool: { destructive: false },
  args: { text: t.text().describe('What is to be done') },
  flags: { priority: priorities.default('normal').short('p').describe('How much it matters') },
  validators: [{ description: 'A to-do needs some text.', check: ({ text }) => text.trim() !== '' }],
  async run({ text, priority }, { state, ui }) {
    const todos = await todosOf(state);
    const { lastId: id } = await todos.update((data) => ({
      ...data,
      lastId: data.lastId + 1,
      items: [...data.items, { id: data.lastId + 1, text, priority, done: false }],
    }));
    ui.print(`Added ${id}: ${text}`, { tone: 'success' });
    return { id, text, priority, done: false };
  },
});
