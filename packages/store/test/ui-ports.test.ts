import { expect, test } from 'vitest';
import { createRecordingUi, createStore } from '../src/index.js';

const uiOf = (ui) => createStore({ name: 'app', commands: [] }).session({ ui }).ui;

test('with no terminal there is no size or clipboard, and a hand-over just runs its callback', async () => {
  const ui = uiOf(createRecordingUi());
  expect([ui.size, ui.copy('text'), await ui.handOver(() => 7)]).toEqual([undefined, false, 7]);
});

test("size, copy and hand-over are the Ui's, and the size is read each time", async () => {
  const seen = [];
  let columns = 80;
  const ui = uiOf({
    show() {},
    terminalSize: () => ({ columns, rows: 24 }),
    copy: (text) => seen.push(text) > 0,
    async handOver(callback) {
      seen.push('handed over');
      return callback();
    },
  });
  columns = 40;
  expect([ui.size, ui.copy('text'), await ui.handOver(() => 7)]).toEqual([
    { columns: 40, rows: 24 },
    true,
    7,
  ]);
  expect(seen).toEqual(['text', 'handed over']);
});

test("a Ui without streams gets a child's output as plain lines", () => {
  const recording = createRecordingUi();
  const stream = uiOf(recording).stream({ format: 'ansi' });
  for (const piece of ['\x1b[3', '1mred\x1b[m\r\n10%\r', '\x1b[K100%\r']) stream.write(piece);
  stream.end();
  expect(recording.text).toBe('red\n100%');
});

test('a Ui without streams gets streamed Markdown as one block', () => {
  const recording = createRecordingUi();
  const stream = uiOf(recording).stream({ format: 'markdown' });
  for (const piece of ['# Ti', 'tle\n\ntext']) stream.write(piece);
  stream.end();
  expect(recording.blocks).toEqual([{ type: 'markdown', text: '# Title\n\ntext' }]);
});
