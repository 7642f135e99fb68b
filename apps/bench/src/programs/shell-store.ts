import { setTimeout as sleep } from 'node:timers/promises';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { menuNames, produce, streamMarkdown, summaryOf } from './shell-work.js';

let notes = 0;

const note = command({
  name: 'note',
  summary: 'Take a note',
  args: { text: t.text() },
  run: ({ text }, ctx) => ctx.ui.print(`Note ${++notes} has ${text.length} characters.`),
});

const print = command({
  name: 'print',
  summary: 'Print lines',
  args: { count: t.int() },
  run: ({ count }, ctx) =>
    produce(count, (lines) => {
      for (const line of lines) ctx.ui.print(line);
    }),
});

const answer = command({
  name: 'answer',
  summary: 'Stream Markdown',
  args: { size: t.int() },
  flags: { paced: t.boolean().describe('Wait a millisecond after each piece') },
  run({ size, paced }, ctx) {
    const stream = ctx.ui.stream({ format: 'markdown' });
    return streamMarkdown(size, (piece) => stream.write(piece), paced ? () => sleep(1) : undefined);
  },
});

const tasks = menuNames.map((name) => command({ name, summary: summaryOf(name), run: () => name }));

/** The commands of the shell that the terminal benchmarks drive. */
export const store = createStore({ name: 'bench', commands: [...tasks, note, print, answer] });
