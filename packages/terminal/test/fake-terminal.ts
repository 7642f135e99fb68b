import { PassThrough, Writable } from 'node:stream';
import { t } from '@virgule/schema';
import { command, createStore, type Ui } from '@virgule/store';
import xterm from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { createRenderer, type RendererOptions } from './under-test.js';

/** Streams that pass for a terminal, and the screen that their output makes. */
export function fakeTerminal({ columns = 80, rows = 24 } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, convertEol: true });
  const writes: string[] = [];
  const write = (text: string, _encoding: unknown, done: () => void) => {
    writes.push(text);
    emulator.write(text);
    done();
  };
  const stdout = Object.assign(new Writable({ decodeStrings: false, write }), { isTTY: true, columns, rows });
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {}, ref() {}, unref() {} });
  const lines = () => {
    const buffer = emulator.buffer.active;
    return Array.from(
      { length: buffer.length },
      (_, row) => buffer.getLine(row)?.translateToString().trimEnd() ?? '',
    );
  };
  const text = () => lines().join('\n').trimEnd();
  const cursorRow = () => emulator.buffer.active.baseY + emulator.buffer.active.cursorY;
  const eventually = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
  return {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: stdout as unknown as NodeJS.WriteStream,
    emulator,
    writes,
    text,
    eventually,
    type: (keys: string | Buffer) => void stdin.write(keys),
    sees: (wanted: string | RegExp) => eventually(() => expect(text()).toMatch(wanted)),
    lacks: (unwanted: string) => eventually(() => expect(text()).not.toContain(unwanted)),
    /** Waits for the cursor's row to read like this. */
    line: (wanted: string) => eventually(() => expect(lines()[cursorRow()]).toBe(wanted)),
    /** The cell at a column of the cursor's row. */
    cell: (column: number) => emulator.buffer.active.getLine(cursorRow())?.getCell(column),
  };
}

const say = command({
  name: 'say',
  summary: 'Repeat something',
  args: { text: t.text() },
  run: ({ text }, ctx) => ctx.ui.print(`said ${text}`),
});

interface Setup extends RendererOptions {
  commands?: Parameters<typeof createStore>[0]['commands'];
  past?: string[];
  typed?: string;
  columns?: number;
  rows?: number;
}

/** Runs a shell named `app` on a fake terminal, until the test ends. */
export async function startShell({ commands = [], past = [], typed, columns, rows, ...options }: Setup = {}) {
  const terminal = fakeTerminal({ columns, rows });
  const { stdin, stdout } = terminal;
  if (typed) terminal.type(typed);
  const session = createStore({ name: 'app', askForMissing: true, commands: [say, ...commands] }).session();
  const attach = vi.spyOn(session, 'attach');
  const stored = [...past];
  const history = { load: async () => past, add: async (line: string) => stored.push(line) };
  const done = createRenderer({ stdin, stdout, env: {}, banner: false, ...options }).run(session, {
    history,
  });
  onTestFinished(() => session.close().then(() => done));
  await terminal.sees('app>');
  return { ...terminal, session, stored, done, ui: attach.mock.calls[0]?.[0] as Required<Ui> };
}

/** A command that runs until it is let go or cancelled. */
export function waiting() {
  let release = () => {};
  const wait = command({
    name: 'wait',
    run: (_, ctx) =>
      new Promise<void>((resolve) => {
        ctx.ui.print('waiting');
        release = resolve;
        ctx.signal.addEventListener('abort', () => resolve());
      }),
  });
  return { wait, release: () => release() };
}

export const [up, down, right, left] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[D'];
export const escapeKey = '\x1b[27u';
export const paste = (text: string) => `\x1b[200~${text}\x1b[201~`;
