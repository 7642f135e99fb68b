import { realpath } from 'node:fs/promises';
import { type Infer, type Type, t } from '@virgule/schema';
import type { Document } from '@virgule/state';
import { failure } from '@virgule/store';
import type { App, Workspace } from '../../workspace.js';
import { namePrefix, otherSpellings } from './spellings.js';

export const priorities = t.choice(['low', 'normal', 'high']);

const item = t.object({ id: t.int(), text: t.string(), priority: priorities, done: t.boolean() });
const schema = t.object({ lastId: t.int().default(0), items: t.list(item).default([]) });

export type Todo = Infer<typeof item>;

type List = Infer<typeof schema>;

/** Adds another list's to-dos. Each keeps its number if that is free. One that is there already is not added again. */
function merge(list: List, other: List): void {
  const isThere = ({ text, priority, done }: Todo): boolean =>
    list.items.some((todo) => todo.text === text && todo.priority === priority && todo.done === done);
  for (const todo of other.items.filter((one) => !isThere(one))) {
    list.lastId = Math.max(list.lastId + 1, todo.id);
    list.items.push({ ...todo, id: list.lastId });
  }
  list.lastId = Math.max(list.lastId, other.lastId);
}

/** The folder's list, which every open console shares. To-dos stored under another path to the folder move into it. */
export async function todosOf({ storage, folder }: Workspace): Promise<Document<List>> {
  const listAt = (path: string): Document<List> =>
    storage.document(namePrefix + path, { schema, version: 1 });
  const real = await realpath(folder).catch(() => folder);
  const list = listAt(real);
  for (const spelling of await otherSpellings(real, list.path)) {
    // The other list is emptied last, so a kill in between loses nothing.
    await listAt(spelling).update(async (other) => {
      await list.update((data) => merge(data, other));
      other.items = [];
    });
  }
  return list;
}

/** An id that completes with its to-do's text. */
export function todoId(isOffered: (todo: Todo) => boolean): Type<number> {
  return t
    .int({ min: 1 })
    .describe('The number of a to-do')
    .complete<App>(async ({ state }) => {
      const todos = await todosOf(state);
      const { items } = await todos.read();
      return items.filter(isOffered).map(({ id, text }) => ({ value: String(id), summary: text }));
    });
}

export function findTodo(items: readonly Todo[], id: number): Todo {
  const found = items.find((todo) => todo.id === id);
  if (!found) throw failure(`There is no to-do ${id}.`, { hint: '"todo list" shows their numbers.' });
  return found;
}
