import { command } from '@virgule/store';
import { expect, test } from 'vitest';
import { left, startShell } from './fake-terminal.js';
import { createRenderer } from './under-test.js';

const running = (run) => ({ commands: [command({ name: 'go', run: (_, ctx) => run(ctx) })] });

test('the input has its border and placeholder, with the cursor and the carets inside', async () => {
  const shell = await startShell({ columns: 30, input: { border: 'round', placeholder: 'Ask anything' } });
  await shell.sees(`╭${'─'.repeat(28)}╮\n│ app> Ask anything          │\n╰${'─'.repeat(28)}╯`);
  expect(shell.emulator.buffer.active.cursorX).toBe(7);
  shell.type('/nope\r');
  await shell.sees(/│ app> \/nope {17}│\n╰─+╯\n {7,8}\^{4,5}\n/);
  expect(shell.text()).not.toContain('Ask anything');
});

test('a border that does not exist is refused by name', () => {
  expect(() => createRenderer({ input: { border: 'wavy' } })).toThrow('"wavy" is not a border');
});

test('with a longer Escape timeout, a sequence that is slow to come is still one key', async () => {
  const shell = await startShell({ escapeTimeout: 60_000 });
  shell.type(`ac${left[0]}`);
  await shell.line('app> ac');
  await new Promise((resolve) => setTimeout(resolve, 150));
  shell.type(`${left.slice(1)}b`);
  await shell.line('app> abc');
});

test('a handler is told the size, and can copy', async () => {
  const shell = await startShell({
    columns: 50,
    rows: 12,
    ...running((ctx) => ctx.ui.print(JSON.stringify([ctx.ui.size, ctx.ui.copy('né')]))),
  });
  shell.type('/go\r');
  await shell.sees('[{"columns":50,"rows":12},true]');
  expect(shell.writes).toContain('\x1b]52;c;bsOp\x07');
});

test('hand-overs nest and overlap, raw mode is off meanwhile, and a failure still brings the prompt back', async () => {
  const modes = [];
  const shell = await startShell(
    running(async (ctx) => {
      const nested = () => ctx.ui.handOver(() => modes.push('nested'));
      await Promise.all([ctx.ui.handOver(nested), ctx.ui.handOver(() => modes.push('beside'))]);
      await ctx.ui.handOver(() => Promise.reject(new Error('the child broke')));
    }),
  );
  shell.stdin.setRawMode = (isRaw) => modes.push(isRaw);
  shell.type('/go\r');
  await shell.sees('the child broke\napp>');
  shell.type('\x04');
  await shell.done;
  expect(modes).toEqual([false, 'beside', 'nested', true, false, true, false]);
});

test('Markdown, whose formatter is loaded late, keeps its place in the output', async () => {
  const shell = await startShell(
    running((ctx) => {
      ctx.ui.print('first');
      ctx.ui.show({ type: 'markdown', text: '- second' });
      ctx.ui.print('third');
    }),
  );
  shell.type('/go\r');
  await shell.sees('first\n• second\nthird\napp>');
});

test("an author's highlighter colours code", async () => {
  const shell = await startShell({ highlight: (text) => [{ text, tone: 'error' }] });
  shell.ui.show({ type: 'code', text: 'x', language: 'mine' }, {});
  await shell.sees('x\napp>');
  expect(shell.emulator.buffer.active.getLine(0).getCell(0).getFgColor()).toBe(1);
});

test('in a narrow window, each tip of the banner has a row', async () => {
  const shell = await startShell({ banner: undefined, columns: 40 });
  await shell.sees(/^app\nType \/ for commands\nCtrl\+R history\nCtrl\+D exit\n\napp>$/);
});

test('what is printed during a hand-over that ends the session is still shown', async () => {
  const shell = await startShell(
    running((ctx) =>
      ctx.ui.handOver(() => {
        ctx.ui.print('last words');
        ctx.exit();
      }),
    ),
  );
  shell.type('/go\r');
  await shell.done;
  await shell.sees('last words');
});

test('a command that ends the session may finish first', async () => {
  const shell = await startShell(
    running(async (ctx) => {
      ctx.exit();
      await new Promise(setImmediate);
      return 'goodbye';
    }),
  );
  shell.type('/go\r');
  await shell.done;
  await shell.sees(/^app> \/go\ngoodbye$/);
});
