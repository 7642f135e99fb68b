import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { keys, Terminal } from './terminal.js';

const program = fileURLToPath(new URL('../../examples/dist/device-controller.js', import.meta.url));

test('the device controller completes a new child, shows its traffic apart and enters a delegate', async () => {
  const home = mkdtempSync(join(tmpdir(), 'devices-'));
  const term = new Terminal([program], { rows: 30, env: { HOME: home } });
  onTestFinished(async () => {
    await term.close();
    rmSync(home, { recursive: true });
  });
  await term.waitFor('0 attached');
  term.enter('attach lamp');
  await term.waitFor('1 attached');

  term.type('lamp.sen');
  await term.waitFor('Send raw bytes');
  term.type(keys.tab);
  await term.waitFor(() => term.cursor().line.includes('lamp.send'));
  term.enter('0xde 0xad');
  await term.waitFor('lamp -> de ad');
  expect(term.screen()).toMatch(/Device controller.*Traffic.*lamp <- de ad.*Attached lamp/s);

  term.enter('lamp.bootloader');
  await term.waitFor('devices lamp bootloader>');
  term.enter("flash b'v2'");
  await term.waitFor('Flashed 2 bytes');
  term.enter('exit');
  await term.waitFor(() => term.cursor().line.startsWith('devices>'));
  term.enter('exit');
  expect(await term.exited).toMatchObject({ exitCode: 0 });
});
