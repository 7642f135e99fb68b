import { PassThrough } from 'node:stream';
import { command, createStore } from '@virgule/store';
import { describe, expect, test } from 'vitest';
import { createRenderer } from '../src/index.js';
import { rowsAboveCursor } from '../src/screens/reflow.js';
import { fakeTerminal, left, startShell, waiting } from './fake-terminal.js';

const text = (value: string) => ({ type: 'text', text: value }) as const;
const ask = (shell, question) =>
  shell.ui.ask({ message: 'Which?', ...question }, new AbortController().signal);

function resize({ emulator, stdout }, columns: number, rows: number) {
  emulator.resize(columns, rows);
  Object.assign(stdout, { columns, rows }).emit('resize');
}

describe.each(['inline', 'split'])('%s', (layout) => {
  test('a key rewrites only its own row, all at once, and a move rewrites nothing', async () => {
    const shell = await startShell({ layout, menu: 'tab', status: { header: 'top', left: 'bottom' } });
    shell.type('/exit');
    await shell.line('app> /exit');
    const writtenBy = async (keys, column) => {
      shell.writes.length = 0;
      shell.type(keys);
      await shell.eventually(() => expect(shell.emulator.buffer.active.cursorX).toBe(column));
      return shell.writes.join('');
    };
    const typed = await writtenBy(' ', 11);
    expect(typed).not.toMatch(/top|bottom/);
    expect(typed.startsWith('\x1b[?2026h\x1b[?25l\x1b[?7l')).toBe(true);
    expect(typed.endsWith('\x1b[?7h\x1b[?25h\x1b[?2026l')).toBe(true);
    expect(await writtenBy(left, 10)).not.toContain('app>');
  });

  test('a resize is drawn at the new width, and the session hears of it', async () => {
    const shell = await startShell({ layout, columns: 20, status: { right: 'end' } });
    const sizes = [];
    shell.session.on('resize', (size) => void sizes.push(size));
    resize(shell, 30, 10);
    await shell.sees(/^[\s─]*app>\n {26}end$/);
    expect(sizes).toEqual([{ columns: 30, rows: 10 }]);
  });

  test('a key that changes nothing writes nothing', async () => {
    const shell = await startShell({ layout });
    shell.writes.length = 0;
    shell.type(left);
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    expect(shell.writes).toEqual([]);
  });

  test.each([
    [81, 24],
    [80, 25],
  ])('a resize to %i by %i draws every row again', async (columns, rows) => {
    const shell = await startShell({ layout, status: { header: 'top' } });
    shell.writes.length = 0;
    resize(shell, columns, rows);
    await shell.eventually(() => expect(shell.writes.join('')).toMatch(/top[\s\S]*app>/));
  });

  test('a stream has its format and tone, and keeps its place while a formatter is loaded', async () => {
    const shell = await startShell({ layout });
    for (const [options, written] of [
      [{ tone: 'error' }, '- plain'],
      [{ format: 'markdown' }, '- **item**'],
      [{ format: 'ansi' }, 'old\rnew'],
    ]) {
      const stream = shell.ui.stream(options);
      stream.write(written);
      stream.end();
      stream.end();
    }
    await shell.sees(/^- plain\n• item\nnew[\s─]+app>$/);
    expect(shell.emulator.buffer.active.getLine(0).getCell(0).getFgColor()).toBe(1);
  });

  test('output that fits the window is shown without a pager', async () => {
    const commands = [
      command({ name: 'go', run: (_, { ui }) => ui.page({ type: 'markdown', text: '- a' }) }),
    ];
    const shell = await startShell({ layout, commands, env: { PAGER: 'no-such-pager' } });
    shell.type('/go\r');
    await shell.sees(/^app> \/go\n• a[\s─]+app>$/);
  });

  test('clearing drops what was shown, and what was about to be', async () => {
    const shell = await startShell({ layout });
    shell.ui.show(text('old'), {});
    await shell.sees('old');
    shell.ui.show(text('unseen'), {});
    shell.ui.clear({});
    shell.ui.show(text('new'), {});
    await shell.sees(/^new[\s─]+app>$/);
    shell.ui.show(text(''), {});
    shell.ui.show(text('more'), {});
    await shell.sees(/^new\n\nmore[\s─]+app>$/);
  });
});

describe('inline', () => {
  test.each([
    ['says what it is', '\x1b[>0;276;0c'],
    ['stays silent', ''],
  ])('a narrowed terminal that %s is asked once, and left with one prompt', async (_title, answer) => {
    const shell = await startShell({ columns: 30, status: { left: 'a', right: 'end' } });
    shell.ui.show(text('one\ntwo'), {});
    await shell.sees('two\napp>');
    resize(shell, 20, 24);
    await shell.eventually(() => expect(shell.writes).toContain('\x1b[>c'));
    shell.type(answer);
    await shell.sees(/^one\ntwo\napp>\na {15}end$/);
    expect(shell.writes.filter((written) => written.includes('\x1b[>c'))).toHaveLength(1);
  });

  test.each([
    ['>41;1;0c', { row: 1, column: 12 }, 4],
    ['>41;1;0c', { row: 1, column: 20 }, 4],
    ['>41;1;0c', { row: 1, column: 9 }, 3],
    ['>0;276;0c', { row: 1, column: 0 }, 5],
    ['', { row: 2, column: 0 }, 5],
  ])('the terminal %j rewraps a cursor at %j to %i rows down', (identity, cursor, rows) => {
    const frame = { rows: [25, 20, 15].map((length) => 'x'.repeat(length)), cursor };
    expect(rowsAboveCursor(frame, 10, identity)).toBe(rows);
  });

  test('the live area leaves the top row to the output, and is gone at the end', async () => {
    const shell = await startShell({ rows: 4, status: { header: 'top' } });
    shell.ui.show(text('kept'), {});
    shell.type('/say a\nb\nc\nd');
    await shell.sees(/^kept\ntop\n +d\n +\/say <text.*$/);
    await shell.session.close();
    await shell.done;
    await shell.sees(/^kept$/);
  });

  test('a running command names the key that cancels it', async () => {
    const shell = await startShell({ commands: [waiting().wait], keys: { escape: 'cancel-command' } });
    shell.type('/wait\r');
    await shell.sees('Running (Escape cancels)');
  });
});

describe('split', () => {
  const regions = [{ name: 'one' }, { name: 'two', height: 1 }];
  const rule = '─'.repeat(10);

  test.each([
    [30, `─ one ────\na\n\n\n\n\n─ two ────\n\n${rule}\nb\n`],
    [14, `─ one ────\na\n\n─ two ────\n\n${rule}\nb\n`],
    [8, 'b\n\n'],
  ])('in %i rows, the regions share half of the window or go', async (rows, top) => {
    const shell = await startShell({ layout: 'split', regions, columns: 10, rows });
    shell.ui.stream({ region: 'one' }).write('a');
    shell.ui.stream({}).write('b');
    await shell.sees(new RegExp(`^${top}\n*${rule}\napp>$`));
    expect(shell.text().split('\n')).toHaveLength(rows);
  });

  test('a header takes a quarter of the window at most', async () => {
    const shell = await startShell({ layout: 'split', columns: 10, rows: 8, status: { header: 'a\nb\nc' } });
    await shell.sees(`a\nb\n${rule}\n`);
  });
});

describe('append', () => {
  const start = (options = {}) => startShell({ layout: 'append', env: { NO_COLOR: '1' }, ...options });

  test('typing is added, Backspace rubs out, and a line is its own echo', async () => {
    const shell = await start({ status: { header: 'top', left: 'a', right: 'b' } });
    for (const [keys, row] of [
      ['/say abc', 'app> /say abc'],
      ['\x7f\x7f', 'app> /say a'],
      ['東', 'app> /say a東'],
      ['\x7f', 'app> /say a'],
    ]) {
      shell.type(keys);
      await shell.line(row);
    }
    shell.type('b\r');
    await shell.sees(/^top\na {2}b\napp> \/say a東\napp> \/say ab\nsaid ab\napp>$/);
    expect(shell.writes).toContain('\b \b\b \b');
  });

  test('completions wait for Tab, and a refusal is said once', async () => {
    const shell = await start();
    shell.type('/\t');
    await shell.sees('  say: Repeat something\n');
    shell.type('nope\r');
    await shell.sees(/no command "nope".*\napp> \/nope$/);
    shell.ui.show(text('news'), {});
    await shell.sees('app> /nope\nnews\napp> /nope');
    expect(shell.text().match(/no command/g)).toHaveLength(1);
  });

  test('a notice is said, and a search names only the line that it has found', async () => {
    const shell = await start({ past: ['/say a', '/say b'] });
    shell.type('\x03');
    await shell.sees('Press Ctrl+C again to exit.');
    shell.type('\x12');
    await shell.sees('search history: [/say b]');
    expect(shell.text()).not.toContain('/say a');
  });

  test('thirty choices are listed, and a tick is spoken', async () => {
    const shell = await start();
    ask(shell, {
      type: 'multiselect',
      choices: Array.from({ length: 32 }, (_, n) => `n${n}`),
      default: ['n0'],
    });
    await shell.sees(/ {2}n29\n {2}and 2 more\n\? Which\? .*\[n0, ticked\]$/);
  });

  test('each piece of work is announced once, with no prompt until the command ends', async () => {
    const { wait, release } = waiting();
    const shell = await start({ commands: [wait] });
    shell.type('/wait\r');
    await shell.sees('waiting');
    const block = { type: 'progress', label: 'Copying', startedAt: 1 };
    const first = shell.ui.progress(block);
    shell.ui.progress({ ...block, label: 'Sorting' });
    await shell.sees('Sorting...');
    first.update({ ...block, label: 'Still copying' });
    release();
    await shell.sees(/^app> \/wait\nwaiting\nCopying\.\.\.\nSorting\.\.\.\napp>$/);
  });

  test('a dumb terminal is sent no escape code, and has no clipboard', async () => {
    const shell = await startShell({ env: { TERM: 'dumb' } });
    shell.session.on('focus', () => {});
    expect(shell.ui.copy('a')).toBe(false);
    shell.type('\x04');
    await shell.done;
    expect(shell.writes.join('')).toBe('app> \n');
  });

  test('from a pipe, each line is entered, with no banner and nobody to ask', async () => {
    const { stdout, writes } = fakeTerminal();
    const go = command({
      name: 'go',
      run: async (_, { ui }) =>
        ui.print(
          `${await ui.ask({ type: 'text', message: 'Which?', default: 'a' })} ${ui.size} ${ui.copy('a')}`,
        ),
    });
    const session = createStore({ name: 'app', commands: [go] }).session();
    stdout.isTTY = false;
    await createRenderer({ stdin: new PassThrough().end('/go\r\n/go'), stdout, env: {} }).run(session);
    expect(writes.join('')).toBe('app> /go\na undefined false\n'.repeat(2));
  });
});

test.each([
  [
    { version: '1.2', summary: 'Does things' },
    {},
    'app 1.2  Does things\nType / for commands · Ctrl+R history · Ctrl+D exit\n',
  ],
  [{ prefix: '' }, { keys: { 'ctrl+r': null } }, 'app\nPress Tab for commands · Ctrl+D exit\n'],
  [{}, { banner: 'Hello' }, 'Hello'],
  [{}, { banner: text('Hello') }, 'Hello'],
])('the banner for %j and %j', async (store, options, banner) => {
  const { stdin, stdout, ...terminal } = fakeTerminal();
  const session = createStore({ name: 'app', commands: [], ...store }).session();
  const done = createRenderer({ stdin, stdout, env: {}, ...options }).run(session);
  await terminal.eventually(() => expect(terminal.text()).toBe(`${banner}\napp>`));
  await session.close();
  await done;
});
