import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openState } from '@virgule/state';
import { expect, onTestFinished, test } from 'vitest';
import { createAppStore } from '../src/store.js';

test('the chosen greeting lasts from one run to the next', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'my-app-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const run = (...argv: string[]) => createAppStore(openState({ dir })).session().execute(argv);

  expect(await run('greet')).toMatchObject({ value: 'Hello, world!' });
  await run('use', 'Ahoy');
  expect(await run('greet', 'crew', '--loud')).toMatchObject({ value: 'AHOY, CREW!' });
});
