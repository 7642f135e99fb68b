import { command, createStore } from '@virgule/store';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { down, fakeTerminal, startShell } from './fake-terminal.js';
import { createRenderer } from './under-test.js';

const text = (value: string) => ({ type: 'text', text: value }) as const;

describe('inline', () => {
  test('it starts with a banner, a header, the prompt and a status line', async () => {
    const status = { header: 'top', left: 'here', right: 'there' };
    const shell = await startShell({ banner: undefined, status, columns: 60 });
    await shell.sees(/^app\nType \/ for commands.*\n\ntop\napp>\nhere {50}there$/);
    shell.ui.status({ header: '', right: 'moved' });
    await shell.sees(/exit\n\napp>\nhere +moved$/);
  });

  test('streamed text shows before its line ends, and wraps at spaces', async () => {
    const shell = await startShell({ columns: 12 });
    const stream = shell.ui.stream({});
    stream.write('one tw');
    await shell.sees('one tw\napp>');
    for (const piece of ['o three', ' ', 'four five\x1b[2J']) stream.write(piece);
    stream.end();
    await shell.sees('one two\nthree four\nfive␛[2J\napp>');
  });

  test('progress shows its rate and the time left, and then goes', async () => {
    const shell = await startShell();
    const block = { type: 'progress', label: 'Copying', total: 100, startedAt: Date.now() - 10_000 } as const;
    const progress = shell.ui.progress(block);
    progress.update({ ...block, done: 50 });
    await shell.sees(/Copying █+░+ +50% .*\/s · \d+s left\napp>/);
    progress.end();
    await shell.lacks('Copying');
  });

  test('a returned value is shown when the handler printed nothing', async () => {
    const shell = await startShell({ commands: [command({ name: 'who', run: () => ({ name: 'Ana' }) })] });
    shell.type('/who\r');
    await shell.sees(/name +Ana/);
  });

  test('many lines are each written once, in far fewer writes', async () => {
    const shell = await startShell();
    for (let n = 0; n < 5000; n++) shell.ui.show(text(`row ${n};`), {});
    await shell.sees('row 4999;\napp>');
    expect(shell.writes.join('').match(/row \d+;/g)).toHaveLength(5000);
    expect(shell.writes.length).toBeLessThan(1000);
  });

  test('a flood reaches the terminal between frames, above the same live area', async () => {
    const shell = await startShell();
    shell.type('/say draft');
    await shell.line('app> /say draft');
    vi.spyOn(performance, 'now').mockReturnValue(0);
    onTestFinished(() => void vi.restoreAllMocks());
    const rows = Array.from({ length: 500 }, (_, n) => `row ${n};`.padEnd(70, '.'));
    for (const row of rows) shell.ui.show(text(row), {});
    expect(shell.writes.at(-1)).toMatch(/row 400;[\s\S]*draft/);
    vi.restoreAllMocks();
    shell.type('!');
    await shell.sees(`${rows.join('\n')}\napp> /say draft!`);
    expect(shell.text().match(/app>/g)).toHaveLength(1);
  });

  test('an idle prompt has no timer running and writes nothing', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
    try {
      const shell = await startShell();
      shell.type('/say hi\r/s');
      await shell.sees('Repeat something');
      const written = shell.writes.length;
      await vi.runAllTimersAsync();
      expect([vi.getTimerCount(), shell.writes.length]).toEqual([0, written]);
    } finally {
      vi.useRealTimers();
    }
  });

  test.each([
    [{ theme: { accent: 'red' } }, 1],
    [{ env: { NO_COLOR: '1' } }, -1],
    [{ env: { NO_COLOR: '1', FORCE_COLOR: '1' } }, 6],
  ])('with %j the prompt has colour %i', async (options, colour) => {
    expect((await startShell(options)).cell(0)?.getFgColor()).toBe(colour);
  });

  test('a history that cannot be read is reported, and the prompt lives', async () => {
    const { stdin, stdout, ...terminal } = fakeTerminal();
    const history = { load: () => Promise.reject(new Error('no disk')), add: async () => {} };
    const done = createRenderer({ stdin, stdout }).run(createStore({ name: 'app', commands: [] }).session(), {
      history,
    });
    await terminal.sees('The history could not be read: no disk\napp>');
    terminal.type('\x04');
    await done;
  });
});

describe('split', () => {
  const regions = [{ name: 'net', title: 'Net', height: 2 }];
  const options = { layout: 'split', regions, status: { header: 'top' }, columns: 20, rows: 12 } as const;

  test('the header and regions stay while the log scrolls', async () => {
    const shell = await startShell(options);
    for (let n = 1; n <= 20; n++) shell.ui.show(text(`log ${n}`), { region: 'unknown' });
    for (let n = 1; n <= 3; n++) shell.ui.show(text(`net ${n}`), { region: 'net' });
    const rule = '─'.repeat(20);
    const log = 'log 16\nlog 17\nlog 18\nlog 19\nlog 20';
    await shell.sees(`top\n─ Net ${'─'.repeat(14)}\nnet 2\nnet 3\n${rule}\n${log}\n${rule}\napp>`);

    shell.type('\x1b[5~');
    await shell.sees('log 16\n─ 4 more below');
    shell.ui.show(text('log 21'), {});
    await shell.sees('log 16\n─ 5 more below');
    shell.ui.clear({ region: 'net' });
    await shell.lacks('net 3');
    shell.type('/say hi\r');
    await shell.sees('log 21\napp> /say hi\nsaid hi');
  });
});

describe('append', () => {
  test('a screen reader hears a question, its choices and each move once, with no cursor movement', async () => {
    const shell = await startShell({ env: { INK_SCREEN_READER: 'true', NO_COLOR: '1' } });
    const question = { type: 'select', message: 'Which?', choices: ['red', 'green'] } as const;
    const answer = shell.ui.ask(question, new AbortController().signal);
    await shell.sees('[red]');
    shell.type(down);
    await shell.sees('[green]');
    shell.type('\r');
    expect(await answer).toBe('green');
    await shell.sees('  red\n  green\n? Which? [red]\n? Which? [green]\n✓ Which? green\napp>');
    expect(shell.writes.join('').replace('\x1b[?2004h', '')).not.toContain('\x1b');
  });
});
