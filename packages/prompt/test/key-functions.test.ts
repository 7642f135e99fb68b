import { expect, test } from 'vitest';
import { startPrompt } from './prompt.js';

test("what a key's function sends is done in order, and before the next key", async () => {
  const f2 = ({ send }) => {
    send({ action: 'type', text: '/say one' });
    send({ action: 'type', text: ' two' });
    send('submit');
  };
  const { press, shows, output } = await startPrompt({ keys: { f2 } });
  press('{f2}next');
  await shows({ draft: 'next', busy: false });
  expect(output).toEqual(['app> /say one two', 'said one two']);
});
