import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openState } from '@virgule/state';
import { createRecordingUi } from '@virgule/store';
import { expect, onTestFinished, test } from 'vitest';
import { createAppStore } from '../src/store.js';

function start() {
  const dir = mkdtempSync(join(tmpdir(), 'my-app-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const ui = createRecordingUi();
  return { ui, session: createAppStore(openState({ dir })).session({ ui }) };
}

test('a note is kept, and needs no quotes', async () => {
  const { session, ui } = start();
  await session.execute("/note add it's time for tea");
  expect(ui.text).toBe('Kept.');
  expect(await session.execute('/note list')).toMatchObject({ value: [{ text: "it's time for tea" }] });
});

test('a note that does not exist cannot be removed', async () => {
  const { session } = start();
  expect(await session.execute('/note remove 1')).toMatchObject({
    error: { message: 'There is no note 1.' },
  });
});
