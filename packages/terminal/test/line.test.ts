import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { describe, expect, test } from 'vitest';
import { down, escapeKey, left, paste, right, startShell, up, waiting } from './fake-terminal.js';
import { createRenderer } from './under-test.js';

const serve = command({
  name: 'serve',
  summary: 'Start the server',
  args: { port: t.int().default(80).describe('Where to listen') },
  flags: { open: t.boolean() },
  run: ({ port }, ctx) => ctx.ui.print(`serving ${port}`),
});
const commands = [serve];

describe('checking', () => {
  test('the command, a flag and a value each have their colour', async () => {
    const shell = await startShell({ commands });
    shell.type('/serve 81 --open');
    await shell.line('app> /serve 81 --open');
    expect([6, 12, 16].map((column) => shell.cell(column)?.getFgColor())).toEqual([6, 2, 5]);
  });

  test('the signature shows with the type, default and description of the current parameter', async () => {
    const shell = await startShell({ commands });
    shell.type('/serve ');
    await shell.sees(/\/serve \[port\].*\n {2}port: integer · default 80 · Where to listen/);
  });

  test('a bad value is underlined with its reason, but only once it is finished', async () => {
    const shell = await startShell({ commands });
    shell.type('/serve 8x');
    await shell.line('app> /serve 8x');
    expect(shell.cell(12)?.isUnderline()).toBeFalsy();
    expect(shell.text()).not.toContain('"8x"');
    shell.type(' ');
    await shell.sees('"8x"');
    expect(shell.cell(12)?.isUnderline()).toBeTruthy();
  });

  test('Enter keeps an invalid line for mending', async () => {
    const shell = await startShell({ commands });
    shell.type('/serve 8x\r');
    await shell.sees(/app> \/serve 8x\n {12}\^\^\n.*\n {2}"8x"/);
    shell.type('\x7f1\r');
    await shell.sees('serving 81');
    expect(shell.stored).toEqual(['/serve 81']);
  });

  test('a secret is hidden as it is typed, in the echo and in recall', async () => {
    const unlock = command({ name: 'unlock', args: { token: t.string().secret() }, run() {} });
    const shell = await startShell({ commands: [unlock] });
    shell.type('/unlock hunter2');
    await shell.line('app> /unlock •••••••');
    shell.type(`\r${up}`);
    await shell.sees('app> /unlock ***\napp> /unlock ***');
    expect(shell.writes.join('') + shell.stored).not.toContain('hunter2');
  });
});

describe('the menu', () => {
  test('it opens while typing, with descriptions, and Tab completes even in the same read', async () => {
    const shell = await startShell({ commands });
    shell.type('/s');
    await shell.sees(/serve +Start the server/);
    shell.type('er\t8\r');
    await shell.sees('serving 8');
  });

  test('Enter takes the selection once the user has moved it', async () => {
    const shell = await startShell({ commands });
    shell.type(`/ser${down}\r`);
    await shell.line('app> /serve');
    expect(shell.stored).toEqual([]);
  });

  test('it scrolls to follow the selection, and Escape closes it', async () => {
    const many = Array.from({ length: 30 }, (_, n) => command({ name: `job${n + 10}`, run() {} }));
    const shell = await startShell({ commands: many });
    shell.type(`/job${down.repeat(20)}`);
    await shell.sees(/❯ \/?job29[\s\S]*20 of 30/);
    expect(shell.text()).not.toContain('job10');
    shell.type('\x1b');
    await shell.lacks('job29');
  });

  test('results that come late for an earlier line are dropped', async () => {
    const answers: ((values: string[]) => void)[] = [];
    const host = t.string().complete(() => new Promise<string[]>((resolve) => answers.push(resolve)));
    const shell = await startShell({ commands: [command({ name: 'ping', args: { host }, run() {} })] });
    shell.type('/ping a');
    await shell.eventually(() => expect(answers).toHaveLength(1));
    shell.type('b');
    await shell.eventually(() => expect(answers).toHaveLength(2));
    answers[1]?.(['ab-fresh']);
    await shell.sees('ab-fresh');
    answers[0]?.(['ab-stale']);
    shell.type('\t');
    await shell.line('app> /ping ab-fresh');
  });

  test('paths too long for the window lose the folder that they share', async () => {
    const file = t.choice(['a/very/long/way/down/one.ts', 'a/very/long/way/down/two.ts']);
    const shell = await startShell({
      commands: [command({ name: 'open', args: { file }, run() {} })],
      columns: 24,
    });
    shell.type('/open ');
    await shell.sees(/…\/one\.ts\n +…\/two\.ts/);
  });

  test('when it waits for Tab, the first lists and the second completes', async () => {
    const shell = await startShell({ commands, menu: 'tab' });
    shell.type('/s');
    await shell.line('app> /s');
    expect(shell.text()).not.toContain('Start the server');
    shell.type('\t');
    await shell.sees('Start the server');
    shell.type('\t');
    await shell.line('app> /say');
  });
});

describe('history', () => {
  const past = ['/say first thing', '/serve 90', '/say second', '/say2 gone'];

  test('the newest line that still works is suggested in grey, and Right accepts it', async () => {
    const shell = await startShell({ commands, past });
    shell.type('/sa');
    await shell.line('app> /say second');
    expect(shell.cell(12)?.isDim()).toBeTruthy();
    shell.type(`${right}\r`);
    await shell.sees('said second');
  });

  test('Up recalls without the menu, and Down brings the draft back', async () => {
    const shell = await startShell({ commands, past: ['/serve 1', '/s'] });
    shell.type(`/say draft${up}`);
    await shell.line('app> /s');
    expect(shell.text()).not.toContain('Start the server');
    shell.type(up);
    await shell.line('app> /serve 1');
    shell.type(down + down);
    await shell.line('app> /say draft');
  });

  test('Up keeps to the lines that start like the draft', async () => {
    const shell = await startShell({ commands, past });
    shell.type(`/ser${up}\r`);
    await shell.sees('serving 90');
  });

  test('Ctrl+R finds older lines one by one, and Escape leaves the draft as it was', async () => {
    const shell = await startShell({ commands, past });
    shell.type(`mine\x12zzz`);
    await shell.sees('No line matches');
    shell.type(escapeKey);
    await shell.line('app> mine');
    shell.type('\x12say \x12\r\r');
    await shell.sees('said first thing');
  });
});

describe('keys', () => {
  test('a character split between reads arrives whole, after what was typed before the prompt', async () => {
    const shell = await startShell({ typed: '/say early\n/say ' });
    for (const byte of Buffer.from(`東駅${left}京\r`)) shell.type(Buffer.from([byte]));
    await shell.sees(/said early\n.*\nsaid 東京駅/);
  });

  test('a large paste is folded on screen and arrives whole', async () => {
    const pasted = Array.from({ length: 5000 }, (_, n) => `line\t${n}`).join('\r\n');
    const received: string[] = [];
    const keep = command({
      name: 'keep',
      args: { text: t.text() },
      run: ({ text }) => void received.push(text),
    });
    const shell = await startShell({ commands: [keep] });
    shell.type(`/keep ${paste(pasted)}`);
    await shell.line('app> /keep [pasted 5000 lines]');
    shell.type('\r');
    await shell.eventually(() => expect(received).toEqual([pasted.replaceAll('\r', '')]));
  });

  test('pasted commands wait for Enter, then run in order', async () => {
    const shell = await startShell();
    shell.type(paste('/say one\r/say two\r'));
    await shell.sees('2 commands');
    expect(shell.stored).toEqual([]);
    shell.type('\r');
    await shell.sees('app> /say one\nsaid one\napp> /say two\nsaid two');
  });

  test('lines typed while a command runs wait their turn', async () => {
    const { wait, release } = waiting();
    const shell = await startShell({ commands: [wait] });
    shell.type('/wait\r/say next\r/say dra');
    await shell.sees(/queued: \/say next\napp> \/say dra/);
    release();
    await shell.sees('said next\napp> /say dra');
  });

  test('Ctrl+C cancels the command, then clears the line, then asks for a second press', async () => {
    const shell = await startShell({ commands: [waiting().wait] });
    shell.type('/wait\r/say never\rdraft');
    await shell.sees(/Running \(Ctrl\+C cancels\)/);
    shell.type('\x03');
    await shell.lacks('Running');
    await shell.line('app> draft');
    shell.type('\x03\x03');
    await shell.sees('Press Ctrl+C again to exit');
    expect(shell.session.signal.aborted).toBe(false);
    shell.type('\x03');
    await shell.done;
    expect(shell.stored).toEqual(['/wait']);
  });

  test('Ctrl+D deletes on a line with text, and exits on an empty one', async () => {
    const shell = await startShell();
    shell.type(`zq\x04${left}\x04`);
    await shell.line('app> z');
    shell.type('\x15\x04');
    await shell.done;
    expect(shell.session.ended).toBe(true);
  });

  test('Ctrl+L clears the window and keeps the draft', async () => {
    const shell = await startShell();
    shell.type('/say old\rzz\x0c');
    await shell.eventually(() => expect(shell.text()).toBe('app> zz'));
  });

  test('a key can run a line, leaving the draft alone', async () => {
    const shell = await startShell({ keys: { f1: { run: '/say help' } } });
    shell.type('zz\x1bOP');
    await shell.sees('said help\napp> zz');
  });

  test('a key or action that does not exist is refused by name', () => {
    expect(() => createRenderer({ keys: { 'control+t': 'undo' } })).toThrow('"control+t" is not a key');
    expect(() => createRenderer({ keys: { 'ctrl+t': 'oops' as never } })).toThrow(
      '"oops", which is not an action',
    );
  });
});
