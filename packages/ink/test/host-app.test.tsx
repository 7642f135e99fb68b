import { getEventListeners } from 'node:events';
import { command, createStore } from '@virgule/store';
import { render, Text } from 'ink';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fakeTerminal } from '../../terminal/test/fake-terminal.js';
import { Shell } from '../src/index.js';

// Ink reads these as it is loaded, and draws nothing where they are set.
vi.hoisted(() => {
  vi.stubEnv('CI', 'false');
  vi.stubEnv('CONTINUOUS_INTEGRATION', 'false');
});

const sessionOf = (name, commands = []) =>
  createStore({
    name,
    commands: [command({ name: 'ping', run: () => `pong ${name}` }), ...commands],
  }).session();

function start(tree) {
  const terminal = fakeTerminal();
  const { stdin, stdout } = terminal;
  const app = render(tree, { stdin, stdout, exitOnCtrlC: false, patchConsole: false, maxFps: Infinity });
  onTestFinished(() => app.unmount());
  return { ...terminal, ...app };
}

test('the terminal has stopped echoing keys before the prompt is drawn', async () => {
  const app = start(<Shell session={sessionOf('app')} />);
  let drawnBefore: string | undefined;
  app.stdin.setRawMode = () => {
    drawnBefore ??= app.writes.join('');
  };
  await app.sees('app>');
  expect(drawnBefore).not.toContain('app>');
});

test('two shells share one terminal, and either can go', async () => {
  const [one, two] = [sessionOf('one'), sessionOf('two')];
  const second = <Shell key="two" session={two} />;
  const app = start([<Shell key="one" session={one} isActive={false} />, second]);
  await app.sees(/^one>\ntwo>$/);
  app.type('/ping\r');
  await app.sees(/^two> \/ping\npong two\none>\ntwo>$/);
  app.rerender([second]);
  app.stdout.write('stray\n');
  await app.sees(/^two> \/ping\npong two\nstray\ntwo>$/);
});

test('the cursor stays in the field while the rest of the app redraws', async () => {
  let tick: (count: number) => void;
  function Spinner() {
    const [count, setCount] = useState(0);
    tick = setCount;
    return <Text>tick {count}</Text>;
  }
  const app = start([<Shell key="shell" session={sessionOf('app')} />, <Spinner key="spinner" />]);
  await app.sees('app>');
  app.type('hi');
  await app.line('app> hi');
  for (const count of [1, 2]) {
    tick(count);
    await app.sees(new RegExp(`^app> hi\\ntick ${count}$`));
    expect(app.emulator.buffer.active).toMatchObject({ cursorX: 7, cursorY: 0 });
    expect(app.writes.join('').split('\x1b[?25').at(-1)).toMatch(/^h/);
  }
});

test('what is written just before the app ends is shown beneath it', async () => {
  const app = start([<Shell key="shell" session={sessionOf('app')} />, <Text key="foot">foot</Text>]);
  await app.sees('app>');
  app.stdout.write('last words\n');
  app.unmount();
  await app.sees(/^app>\nfoot\nlast words$/);
});

test('a child gets plain keys, whichever way of reporting them the app has asked for', async () => {
  let before = '';
  const lend = command({
    name: 'lend',
    run: (_, ctx) =>
      ctx.ui.handOver(() => {
        before = app.writes.splice(0).join('');
        return 'back';
      }),
  });
  const app = start(<Shell session={sessionOf('app', [lend])} />);
  await app.sees('app>');
  app.type('/lend\r');
  await app.sees('back');
  expect(before).toContain('\x1b[>0u');
  expect(app.writes.join('')).toContain('\x1b[<u');
});

test('a shell that is unmounted leaves no listener on its session', async () => {
  const session = sessionOf('app');
  const app = start(<Shell session={session} />);
  const remount = async () => {
    await app.sees('app>');
    app.rerender(<Text>away</Text>);
    await app.sees(/^away$/);
    const { length } = getEventListeners(session.signal, 'abort');
    app.rerender(<Shell session={session} />);
    return length;
  };
  expect(await remount()).toBe(await remount());
});
