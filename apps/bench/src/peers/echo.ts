import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal } from '../harness/terminal.js';
import { count } from '../harness/units.js';
import { menuFor, summaryOf, word } from '../programs/shell-work.js';
import { flood } from './print.js';

/** Longer than a frame of Ink's, so that its limit on frames never holds a key back. */
const pause = 40;

/** Whether the line is on the screen, with all eight rows of its menu beneath it. */
function showsMenu(rows: readonly string[], typed: string): boolean {
  const line = rows.lastIndexOf(`bench> /${typed}`);
  const menu = rows.slice(line + 1).filter((row) => row.includes(summaryOf('')));
  return line >= 0 && menuFor(typed).every((name, index) => menu[index]?.endsWith(summaryOf(name)));
}

/** Opens the menu. Each round then types the word's next letter or, once it is whole, rubs one out. */
async function typing(terminal: Terminal): Promise<Contender> {
  terminal.type(`/${word[0]}`);
  await terminal.shown((rows) => showsMenu(rows, word.slice(0, 1)));
  const steps = word.length - 1;
  return async (round) => {
    const step = round % (2 * steps);
    const typed = word.slice(0, step < steps ? step + 2 : 2 * steps - step);
    await sleep(pause);
    const start = terminal.type(step < steps ? typed.slice(-1) : '\x7f');
    return (await terminal.shown((rows) => showsMenu(rows, typed))) - start;
  };
}

const [full, quick] = [
  { warmUp: 36, rounds: 144 },
  { warmUp: 2, rounds: 18 },
];

export const echo: Benchmark = async ({ folder, pick }) => {
  const open = async (name: string): Promise<Contender> =>
    typing(await Terminal.launch([program(name)], folder));
  const { own, ink } = await interleave(
    { own: await open('shell-virgule'), ink: await open('shell-ink') },
    pick(full, quick),
  );
  const peers = [{ name: 'stock Ink with an 8-row menu', samples: ink, atMost: 0.5 }];
  return [
    ...compare('key to echo and menu, on a pseudo-terminal', own, peers),
    ...compare('the same, p95', own, peers, 0.95),
  ];
};

export const aged: Benchmark = async ({ folder, pick }) => {
  const lines = pick(100_000, 3000);
  const open = (): Promise<Terminal> => Terminal.launch([program('shell-virgule')], folder);
  const used = await open();
  await flood(used, lines);
  const { after, fresh } = await interleave(
    { after: await typing(used), fresh: await typing(await open()) },
    pick(full, quick),
  );
  return compare(`key to echo after ${count(lines)} lines of output`, after, [
    { name: 'itself when fresh', samples: fresh, atMost: 1.2 },
  ]);
};
