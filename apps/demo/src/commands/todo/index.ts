import { group } from '@virgule/store';
import { add } from './add.js';
import { done } from './done.js';
import { list } from './list.js';
import { remove } from './remove.js';

export const todo = group({
  name: 'todo',
  summary: 'Keep a to-do list for this folder',
  category: 'To-dos',
  commands: [add, list, done, remove],
});
