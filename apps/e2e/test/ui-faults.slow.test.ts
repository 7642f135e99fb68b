import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { keys, type Terminal } from './terminal.js';
import { fixture, open, scratchFile, start } from './ui-shell.js';

const count = (text: string, part: string) => text.split(part).length - 1;
const rows = (to: number) => Array.from({ length: to }, (_, n) => `row ${n + 1}`).join('\n');

test('a long menu and a long draft in a 10-row window leave the scrollback whole', async () => {
  const terminal = await start({ rows: 10 });
  terminal.enter('/count 30');
  terminal.type('/job');
  await terminal.waitFor('job11');
  terminal.type(`${keys.ctrl('u')}/say ${'a line\n'.repeat(25)}the end`);
  await terminal.waitFor('the end');
  terminal.type(keys.ctrl('c'));
  await terminal.waitFor(() => terminal.cursor().line === 'app>');
  expect(terminal.text()).toContain(`app> /count 30\n${rows(30)}\napp>\nleft part`);
  expect(terminal.raw).not.toContain('\x1b[3J');
});

test.each([3, 60])(
  'shrinking with the menu open, after %i rows, leaves one prompt and no ghosts',
  async (to) => {
    const terminal = await start({ columns: 100 });
    terminal.enter(`/count ${to}`);
    terminal.type('/job');
    await terminal.waitFor('job11');
    await terminal.quiet();
    terminal.resize(40);
    await terminal.waitFor(/job11 .*…/);
    const text = terminal.text();
    expect(text).toContain(`${rows(to)}\napp> /job\n`);
    expect(['app> /job', 'job11', 'left part', 'right part'].map((part) => count(text, part))).toEqual([
      1, 1, 1, 1,
    ]);

    terminal.resize(10);
    terminal.enter(`${keys.ctrl('u')}/log`);
    await terminal.waitFor('ran log');
  },
);

test('a key that arrives together with a resize is not drawn at the old width', async () => {
  const terminal = await start({ columns: 100 });
  terminal.type('/job');
  await terminal.waitFor('job11');
  await terminal.quiet();
  process.kill(terminal.pid, 'SIGSTOP');
  terminal.resize(40);
  terminal.type('1');
  await terminal.quiet();
  const before = terminal.raw.length;
  process.kill(terminal.pid, 'SIGCONT');
  await terminal.waitFor(/app> \/job1\n[\s\S]*job11 .*…/);
  // Once its rows have been rewrapped, the prompt asks the terminal what it is before it draws.
  expect(terminal.raw.slice(before).split('\x1b[>c')[0]).not.toContain('job');
  expect(count(terminal.text(), 'app> /job')).toBe(1);
});

test('three characters sent in one tick all arrive, in order', async () => {
  const terminal = await start();
  for (const read of ['/say ', '東', '京', '駅']) terminal.type(read);
  await terminal.waitFor('app> /say 東京駅');
  await terminal.waitFor(() => terminal.cursor().column === 16);
  terminal.enter('');
  await terminal.waitFor('said [東京駅]');
});

test('Backspace takes an emoji with its skin tone', async () => {
  const terminal = await start();
  terminal.enter(`/say hi👍🏽${keys.backspace}`);
  await terminal.waitFor('said [hi]');
});

test('a full name runs, even when it also matches another command', async () => {
  const terminal = await start();
  terminal.type('/log');
  await terminal.waitFor('login');
  terminal.enter('');
  await terminal.waitFor(/ran log$/m);
  expect(terminal.text()).not.toContain('ran login');
});

test('mouse-mode, title and clear-screen sequences in a file are shown harmlessly', async () => {
  const file = scratchFile('hostile.txt');
  writeFileSync(file, 'a\x1b[?1000hb\x1b]0;taken\x07c\x1b[2J\x1b[3Jd');
  const terminal = await start();
  const titles: string[] = [];
  terminal.emulator.onTitleChange((title) => titles.push(title));
  terminal.enter('/say before');
  terminal.enter(`/view ${file}`);
  await terminal.waitFor('a␛[?1000hb␛]0;taken␇c␛[2J␛[3Jd');
  expect([terminal.emulator.modes.mouseTrackingMode, titles]).toEqual(['none', []]);
  expect(terminal.screen()).toContain('said [before]');
});

test('a handler that throws leaves an error line, and the prompt lives', async () => {
  const terminal = await start();
  terminal.type('/throw\r/say alive\r');
  await terminal.waitFor(/the handler broke[\s\S]*said \[alive\]/);
});

test('components that throw each leave an error line, and the built-in parts take over', async () => {
  const terminal = await start({ env: { components: 'broken' } });
  await terminal.waitFor('The component for the header failed: the component broke');
  terminal.type('/tree\r/say alive\r');
  await terminal.waitFor(/tree block failed: the component broke\ntrunk[\s\S]*said \[alive\]/);
});

function expectModesRestored({ emulator, raw }: Terminal) {
  const { bracketedPasteMode, sendFocusMode, mouseTrackingMode, wraparoundMode } = emulator.modes;
  expect([bracketedPasteMode, sendFocusMode, mouseTrackingMode, wraparoundMode]).toEqual([
    false,
    false,
    'none',
    true,
  ]);
  expect(emulator.buffer.active.type).toBe('normal');
  expect(raw.lastIndexOf('\x1b[?25h')).toBeGreaterThan(raw.lastIndexOf('\x1b[?25l'));
  expect([count(raw, '\x1b[<u'), count(raw, '\x1b[>4m')]).toEqual([
    count(raw, '\x1b[>5u'),
    count(raw, '\x1b[>4;1m'),
  ]);
}

describe.each(['inline', 'split'])('the %s layout', (layout) => {
  test.each([
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['a crash', 1],
    ['Ctrl+D', 0],
  ])('%s saves the state and restores every mode', async (cause, status) => {
    const SAVE_TO = scratchFile('state');
    const script = '"$0" "$1"; echo "status $?."; stty -a; echo checked; read -r _';
    const terminal = open(['-c', script, process.execPath, fixture('shell')], {
      command: 'sh',
      env: { SAVE_TO, layout },
    });
    await terminal.waitFor('app>');
    terminal.enter('/pid');
    await terminal.waitFor(/pid \d+\./);
    if (cause === 'a crash') terminal.enter('/crash');
    else if (cause === 'Ctrl+D') terminal.type(keys.ctrl('d'));
    else process.kill(Number(/pid (\d+)\./.exec(terminal.text())?.[1]), cause);
    await terminal.waitFor('checked');
    expect(terminal.text()).toContain(`status ${status}.`);
    expect(terminal.text()).toMatch(/\sicanon\s[\s\S]*\secho\s/);
    expect(terminal.text().includes('nobody caught this')).toBe(cause === 'a crash');
    expect(readFileSync(SAVE_TO, 'utf8')).toBe('saved');
    expectModesRestored(terminal);
  });

  test.each(['', 'SIGHUP'])(
    'a closed terminal saves the state and leaves no process (listening for %j)',
    async (LISTEN_FOR) => {
      const SAVE_TO = scratchFile('state');
      const terminal = await start({ env: { SAVE_TO, LISTEN_FOR, layout } });
      terminal.hangUp();
      // The end of the input may come before the signal does.
      expect(await terminal.exited).toEqual({
        exitCode: 0,
        signal: expect.toBeOneOf([0, constants.signals.SIGHUP]),
      });
      expect(existsSync(SAVE_TO)).toBe(true);
    },
  );
});
