import { type Infer, type Type, t } from '@virgule/schema';
import type { Document } from '@virgule/state';
import { failure } from '@virgule/store';
import type { App, Workspace } from '../../workspace.js';

export const priorities = t.choice(['low', 'normal', 'high']);

const item = t.object({ id: t.int(), text: t.string(), priority: priorities, done: t.boolean() });
const schema = t.object({ lastId: t.int().default(0), items: t.list(item).default([]) });

export type Todo = Infer<typeof item>;

/** The folder's list. Every open console reads and writes this one document. */
export function todosOf({ storage, folder }: Workspace): Document<Infer<typeof schema>> {
  return storage.document(`todos ${folder}`, { schema, version: 1 });
}

/** An id that completes with its to-do's text. */
export function todoId(isOffered: (todo: Todo) => boolean): Type<number> {
  return t
    .int({ min: 1 })
    .describe('The number of a to-do')
    .complete<App>(async ({ state }) => {
      const { items } = await todosOf(state).read();
      return items.filter(isOffered).map(({ id, text }) => ({ value: String(id), summary: text }));
    });
}

export function findTodo(items: readonly Todo[], id: number): Todo {
  const found = items.find((todo) => todo.id === id);
  if (!found) throw failure(`There is no to-do ${id}.`, { hint: '"todo list" shows their numbers.' });
  return found;
}
