import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tooling/workspace.js';
import { project } from './project.js';
import { keys } from './terminal.js';

test('the playground’s commands run at a terminal, with its menu, and change the stored board', async () => {
  const { open, json } = project({}, join(root, 'apps/playground/dist/terminal.js'));
  const terminal = open();
  terminal.enter('/add Book the venue -t events');
  await terminal.waitFor('Added #7 Book the venue');
  terminal.type('/move 7 don');
  await terminal.waitFor(/^\W*done\b/m);
  terminal.type(`${keys.tab}${keys.enter}`);
  terminal.enter('/exit');
  await terminal.exited;
  expect(json('/list --tag events')).toMatchObject([{ id: 7, column: 'done' }]);
});
