import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from './project.js';

const program = fileURLToPath(new URL('../../../packages/cli/test/fixtures/streams.js', import.meta.url));

test('with no renderer, a download bar takes over from a spinner and is redrawn in place', async () => {
  const terminal = project({}, program).open(['download']);
  await terminal.waitFor('Connecting');
  terminal.kill('SIGUSR2');
  await terminal.waitFor(/^Started\n. Connecting/);
  terminal.kill('SIGUSR2');
  await terminal.waitFor(/^Started\n10% of it$/);
  terminal.kill('SIGUSR2');
  await terminal.waitFor(/^Started\n50%$/);
  terminal.kill('SIGUSR2');
  await terminal.exited;
  await terminal.waitFor(/^Started\nDone$/);
});

test('with no renderer, the terminal wraps a long line of code, so that it copies whole', async () => {
  const terminal = project({}, program).open(['code']);
  await terminal.waitFor('")');
  expect(terminal.emulator.buffer.active.getLine(1).isWrapped).toBe(true);
});
