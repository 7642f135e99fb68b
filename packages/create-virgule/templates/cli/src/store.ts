import { t } from '@virgule/schema';
import type { State } from '@virgule/state';
import { command, createStore } from '@virgule/store';

/** The program's commands. They keep their data in `storage`, so that a test can give them a folder of its own. */
export function createAppStore(storage: State) {
  const settings = storage.document('settings', {
    schema: t.object({ greeting: t.string().default('Hello') }),
  });

  const greet = command({
    name: 'greet',
    summary: 'Greet someone',
    args: { name: t.string().default('world').describe('Whom to greet') },
    flags: { loud: t.boolean().short('l').describe('In capitals') },
    async run({ name, loud }) {
      const text = `${(await settings.read()).greeting}, ${name}!`;
      return loud ? text.toUpperCase() : text;
    },
  });

  const use = command({
    name: 'use',
    summary: 'Choose the greeting for later runs',
    args: { greeting: t.string() },
    async run({ greeting }) {
      await settings.write({ greeting });
    },
  });

  return createStore({ name: 'my-app', version: '0.1.0', argv: 'gnu', commands: [greet, use] });
}
