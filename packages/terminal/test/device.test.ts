import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command, createStore } from '@virgule/store';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Pacer } from '../src/device/pacer.js';
import { guardProcess } from '../src/device/process-guard.js';
import { createRenderer, openEditor } from '../src/index.js';
import { createReader } from '../src/keys/reader.js';
import { fakeTerminal, startShell } from './fake-terminal.js';

const running = (run) => ({ commands: [command({ name: 'go', run: (_, ctx) => run(ctx) })] });

afterEach(() => void vi.useRealTimers());

test('raw mode is left alone after a line that took no time, so that no Enter can arrive while it is off', async () => {
  const shell = await startShell();
  const setRawMode = vi.fn();
  Object.assign(shell.stdin, { isRaw: true, setRawMode });
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  onTestFinished(() => now.mockRestore());
  shell.type('/say quick\r');
  await shell.sees('said quick\napp>');
  expect(setRawMode).not.toHaveBeenCalled();
});

describe('modes', () => {
  const keys = { on: '\x1b[?2004h\x1b[>4;1m\x1b[>5u', off: '\x1b[<u\x1b[>4m\x1b[?2004l' };

  test.each([
    ['inline', false],
    ['split', false],
    ['append', true],
  ])(
    '%s sets them, sets them again after a command, and leaves raw mode as it was: %s',
    async (layout, isRaw) => {
      const { stdin, stdout, emulator, type, eventually, sees, writes } = fakeTerminal();
      const rawModes = [];
      const setRawMode = (mode) => {
        stdin.isRaw = mode;
        rawModes.push(mode);
      };
      Object.assign(stdin, { isRaw, setRawMode });
      const { write } = stdout;
      const asChild = () => {
        spawnSync(process.execPath, ['-e', '']);
        emulator.write('\x1b[?2004l\x1b[?1004l\x1b[?1000l');
      };
      const session = createStore({ name: 'app', ...running(asChild) }).session();
      const modes = () => {
        const { bracketedPasteMode, sendFocusMode, mouseTrackingMode } = emulator.modes;
        return [bracketedPasteMode, sendFocusMode, mouseTrackingMode !== 'none', emulator.buffer.active.type];
      };
      const held = [
        true,
        layout !== 'append',
        layout === 'split',
        layout === 'split' ? 'alternate' : 'normal',
      ];
      session.on('blur', () => {});
      const done = createRenderer({ stdin, stdout, env: {}, layout }).run(session);
      await eventually(() => expect(modes()).toEqual(held));
      type('/go\r');
      await eventually(() => expect(rawModes).toEqual([true, false, true]));
      await sees(/\/go[\s─]+app>$/);
      expect(modes()).toEqual(held);

      type('\x04');
      await done;
      await eventually(() => expect(modes()).toEqual([false, false, false, 'normal']));
      const listeners = [
        stdin.listenerCount('data'),
        stdin.listenerCount('end'),
        stdout.listenerCount('error'),
      ];
      expect([stdin.isRaw, stdin.isPaused(), stdout.write]).toEqual([isRaw, true, write]);
      expect([...listeners, stdout.listenerCount('resize')]).toEqual([0, 0, 0, 0]);
      const count = (sequence) => writes.join('').split(sequence).length - 1;
      expect([count(keys.on), count(keys.off)]).toEqual(layout === 'append' ? [0, 0] : [2, 2]);
    },
  );

  test('focus is reported only once the session listens for it', async () => {
    const shell = await startShell();
    expect(shell.emulator.modes.sendFocusMode).toBe(false);
    const heard = [];
    for (const name of ['focus', 'blur']) shell.session.on(name, () => void heard.push(name));
    shell.type('\x1b[O\x1b[?1n\x1b[Ia');
    await shell.line('app> a');
    expect([heard, shell.emulator.modes.sendFocusMode]).toEqual([['blur', 'focus'], true]);
  });

  test.each([
    ['stdin', 'end'],
    ['stdin', 'error'],
    ['stdout', 'error'],
  ])("%s's %s closes the session, and later writes may fail quietly", async (stream, event) => {
    const shell = await startShell();
    shell[stream].emit(event, new Error('EIO'));
    await shell.done;
    expect(shell.session.signal.aborted).toBe(true);
    expect(() => shell.stdout.emit('error', new Error('EIO'))).not.toThrow();
  });

  test('a terminal that does not know its size is taken for 80 by 24', async () => {
    const { stdout, ui } = await startShell();
    Object.assign(stdout, { columns: 0, rows: 0 });
    expect(ui.terminalSize()).toEqual({ columns: 80, rows: 24 });
  });
});

describe('what the program writes by itself', () => {
  test('it goes above the prompt, whole characters at a time, and its callback is called', async () => {
    const shell = await startShell();
    const bytes = Buffer.from('né\n');
    expect(shell.stdout.write(bytes.subarray(0, 2))).toBe(true);
    await new Promise((resolve) => shell.stdout.write(bytes.subarray(2), resolve));
    await shell.sees(/^né\napp>$/);
  });

  test.each([
    ['', 'a', 'app> /go\na\nb'],
    ['x', '', 'app> /go\nxb'],
    ['x', 'a', 'app> /go\nxab'],
    ['x', '\na', 'app> /go\nx\na\nb'],
    ['x\n', 'a', 'x\napp> /go\na\nb'],
  ])('after %j, a command that writes %j ends only a line of its own', async (earlier, own, expected) => {
    const shell = await startShell(running(() => void shell.stdout.write(own)));
    shell.stdout.write(earlier);
    shell.type('/go\rz');
    await shell.line('app> z');
    await shell.eventually(() => expect(shell.writes.join('')).toContain('\x1b[<u'));
    shell.stdout.write('b\n');
    await shell.eventually(() => expect(shell.text()).toBe(`${expected}\napp> z`));
  });

  test('a question inside a hand-over fails by name, and one after it is asked', async () => {
    const shell = await startShell(
      running(async ({ ui }) => {
        const ask = () => ui.ask({ type: 'text', message: 'Name?' });
        await ui.handOver(ask).catch((error) => ui.print(error.message));
        ui.print(`hello ${await ask()}`);
      }),
    );
    shell.type('/go\r');
    await shell.sees(/"Name\?" cannot be asked inside ui.handOver. Ask before or after it.\n.*Name\?/);
    shell.type('Ann\r');
    await shell.sees('hello Ann');
  });

  test("a child's unfinished line is not drawn over", async () => {
    const shell = await startShell(running((ctx) => ctx.ui.handOver(() => void shell.stdout.write('child'))));
    shell.type('/go\r');
    await shell.sees(/^app> \/go\nchild\napp>$/);
  });
});

describe('an editor', () => {
  /** A command line for an editor that runs `script` with its `file`. */
  function editor(script: string) {
    const folder = mkdtempSync(join(tmpdir(), 'editor-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'editor.cjs');
    writeFileSync(path, `const fs = require('node:fs'); const file = process.argv[2]; ${script}`);
    return { line: `"${process.execPath}" "${path}"`, note: `${path}.note` };
  }

  test('it gets the draft in a private file, which is read whatever its line ends and then removed', async () => {
    const { line, note } = editor(String.raw`
      const seen = [file, fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777];
      fs.writeFileSync(__filename + '.note', JSON.stringify(seen));
      fs.writeFileSync(file, '\ufeffone\r\ntwo\rthree\r\n');`);
    const shell = await startShell({ env: { VISUAL: line, EDITOR: 'no-such-editor' } });
    shell.type('draft\x18\x05!');
    await shell.sees(/^app> one\n {5}two\n {5}three!/);
    const [file, ...seen] = JSON.parse(readFileSync(note, 'utf8'));
    expect([existsSync(file), ...seen]).toEqual([false, 'draft\n', 0o600]);
  });

  test('one that fails, or cannot be started, is named', async () => {
    await expect(openEditor('a', { env: { EDITOR: editor('process.exit(1)').line } })).rejects.toThrow(
      `The editor "${process.execPath}" did not end well.`,
    );
    await expect(openEditor('a', { env: { VISUAL: ' ', EDITOR: 'no-such-editor' } })).rejects.toThrow(
      'The editor "no-such-editor" could not be started (ENOENT). Set EDITOR to one that can.',
    );
  });
});

describe('the pace of drawing', () => {
  function paced(isMoving = () => false) {
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'performance'],
    });
    const draw = vi.fn(isMoving);
    const drawsAfter = (time: number) => {
      vi.advanceTimersByTime(time);
      return draw.mock.calls.length;
    };
    return { pacer: new Pacer(draw), drawsAfter };
  }

  test('a burst is drawn once, and output every 16 ms', () => {
    const { pacer, drawsAfter } = paced();
    pacer.soon();
    pacer.soon();
    expect(drawsAfter(0)).toBe(1);
    pacer.steadily();
    pacer.steadily();
    expect([drawsAfter(15), drawsAfter(1), drawsAfter(100)]).toEqual([1, 2, 2]);
    pacer.steadily();
    vi.clearAllTimers();
    expect(drawsAfter(0)).toBe(3);
  });

  test('what moves is drawn every 80 ms, and nothing between a stop and a start', () => {
    const { pacer, drawsAfter } = paced(() => true);
    pacer.now();
    expect([drawsAfter(79), drawsAfter(1)]).toEqual([1, 2]);
    pacer.stop();
    for (const method of ['soon', 'steadily', 'now']) pacer[method]();
    expect([vi.getTimerCount(), drawsAfter(100)]).toEqual([0, 2]);
    pacer.start();
    pacer.soon();
    expect(drawsAfter(0)).toBe(3);
  });
});

describe('reading keys', () => {
  function reading() {
    const names = [];
    const reader = createReader((inputs) => names.push(...inputs.map(({ name, text }) => name ?? text)));
    return { names, reader };
  }

  test.each([
    ['\x1b', 50, 'escape'],
    ['\x1b[', 700, 'alt+['],
  ])('%j stands for itself after %i ms', (sent, wait, name) => {
    vi.useFakeTimers();
    const { names, reader } = reading();
    reader.read(sent);
    vi.advanceTimersByTime(wait - 1);
    expect(names).toEqual([]);
    vi.advanceTimersByTime(3);
    expect(names).toEqual([name]);
    reader.read(sent);
    reader.stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('what was typed before raw mode has its Enter and Ctrl+D back, however many reads it takes', async () => {
    const { names, reader } = reading();
    const caughtUp = reader.readTypedAhead();
    for (const sent of ['\n', '\n', '\n', '\0']) {
      reader.read(sent);
      await new Promise(setImmediate);
    }
    await caughtUp;
    reader.read('\n\0');
    expect(names).toEqual(['enter', 'enter', 'enter', 'ctrl+d', 'ctrl+j', 'ctrl+space']);
  });

  test.each([
    ['\x1b[2~\x1b[5~\x1b[6~\x1b[15~\x1b[24~\x1b[3^', 'insert pageup pagedown f5 f12 ctrl+delete'],
    ['\x1bOQ\x1bOR\x1bOS\x1b[[E\x1bOa\x1b[<65;1;1M', 'f2 f3 f4 f5 ctrl+up wheeldown'],
    [
      '\x1b[1;9A\x1b[1;16C\x1b\x1bOM\x1b[1;10B',
      'super+up ctrl+alt+shift+super+right alt+enter shift+super+down',
    ],
    ['\x1bb\x1bB\x1b\x7f\x1b👍\x1b\x01', 'alt+b alt+shift+b alt+backspace alt+👍 ctrl+alt+a'],
    ['\x1b\x03\x1b\x1ba', 'escape ctrl+c escape alt+a'],
    ['\x1b[97;2u\x1b[49:33;2u\x1b[97;6u\x1b[1089::99u', 'A ! ctrl+shift+a с'],
    ['\x1b[49:0;2u\x1b[49:32;2u\x1b[49:55296;2u\x1b[49:33;4u', '1 1 1 alt+!'],
    ['\x1b[55296u\x1b[63743u\x1b[1114112u\x1b[128077u', '55296u 63743u 1114112u 👍'],
    ['\x1b[57399u\x1b[57413u\x1b[57417u\x1b[57426u', '0 + left delete'],
    ['\x1b[32u\x1b[32;2u\x1b[32;5u', '    ctrl+space'],
    ['\x1b[57441u\x1b[1u\x1b[?1u\x1b[99~', '57441u 1u ?1u 99~'],
  ])('%j is %s', (sent, expected) => {
    const { names, reader } = reading();
    reader.read(sent);
    expect(names.join(' ')).toBe(expected);
  });
});

describe('the guard of the process', () => {
  const events = ['SIGINT', 'SIGTERM', 'uncaughtException', 'exit'];

  /** Guards a process on which the test runner's own listeners are set aside. Events are emitted, never sent. */
  function guarded(isBusy = false) {
    const others = events.map((event) => [event, process.rawListeners(event)]);
    for (const event of events) process.removeAllListeners(event);
    onTestFinished(() => {
      for (const [event, listeners] of others) {
        process.removeAllListeners(event);
        for (const listener of listeners) process.on(event, listener);
      }
    });
    const steps = [];
    const session = { close: async () => void steps.push('close'), interrupt: () => isBusy };
    return { steps, end: guardProcess(session, () => steps.push('release')) };
  }

  test('a crash closes the session and is thrown afterwards, and a second one does not wait', async () => {
    const { steps, end } = guarded();
    process.emit('uncaughtException', new Error('first'));
    expect(() => process.emit('uncaughtException', new Error('second'))).toThrow('second');
    expect(steps).toEqual(['close', 'release']);
    await expect(end()).rejects.toThrow('first');
    expect(events.map((event) => process.listenerCount(event))).toEqual([0, 0, 0, 0]);
  });

  test("a crash or SIGINT that the program listens for is the program's, and an exit restores the terminal", async () => {
    const { steps, end } = guarded();
    for (const event of ['uncaughtException', 'SIGINT']) process.once(event, () => {}).emit(event, event);
    process.emit('exit', 0);
    await end();
    expect(steps).toEqual(['release']);
  });

  test('SIGINT cancels a running command, and any other signal closes the session', async () => {
    const { steps, end } = guarded(true);
    process.emit('SIGINT', 'SIGINT');
    expect(steps).toEqual([]);
    process.on('SIGTERM', () => {}).emit('SIGTERM', 'SIGTERM');
    await end();
    expect(steps).toEqual(['close']);
  });
});
