import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { bundled, demo, program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal, typedIn } from '../harness/terminal.js';
import { count } from '../harness/units.js';
import { menuFor, menuNames, summaryOf, word } from '../programs/shell-work.js';
import { flood } from './print.js';

/** Longer than a frame of any side's, so that no limit on frames holds a key back. */
const pause = 25;

const lineOf = (rows: readonly string[], typed: string): number =>
  rows.findLastIndex((row) => typedIn(row) === `/${typed}`);

/** Whether the line is on the screen, with all eight rows of its menu beneath it. */
function showsMenu(rows: readonly string[], typed: string): boolean {
  const line = lineOf(rows, typed);
  // In incremental mode, Ink 6.8 draws each frame one row too low, and leaves a stale row above the menu.
  const menu = rows
    .slice(line + 1)
    .filter((row) => row.includes(summaryOf('')))
    .slice(-8);
  return line >= 0 && menuFor(typed).every((name, index) => menu[index]?.endsWith(summaryOf(name)));
}

/**
 * Opens the menu. Each round then types the word's next letter or, once it is whole, rubs one out. The clock stops when
 * the line shows the key, since pi-tui draws its menu a frame later.
 */
export async function typing(terminal: Terminal): Promise<Contender> {
  terminal.type(`/${word[0]}`);
  await terminal.shown((rows) => showsMenu(rows, word.slice(0, 1)));
  const steps = word.length - 1;
  return async (round) => {
    const step = round % (2 * steps);
    const typed = word.slice(0, step < steps ? step + 2 : 2 * steps - step);
    await sleep(pause);
    const start = terminal.type(step < steps ? typed.slice(-1) : '\x7f');
    const at = await terminal.shown((rows) => lineOf(rows, typed) >= 0);
    if (!showsMenu(terminal.rows(), typed)) await terminal.shown((rows) => showsMenu(rows, typed));
    return at - start;
  };
}

export const [full, quick] = [
  { warmUp: 36, rounds: 144 },
  { warmUp: 2, rounds: 18 },
];

/** The demo gets the menu's commands as a user would add them. */
function addCommandFiles(folder: string): void {
  const commands = join(folder, '.virgule', 'commands');
  mkdirSync(commands, { recursive: true });
  for (const name of menuNames)
    writeFileSync(join(commands, `${name}.md`), `---\ndescription: ${summaryOf(name)}\nrun: [calc 1]\n---\n`);
}

export const echo: Benchmark = async ({ folder, pick }) => {
  addCommandFiles(folder);
  const open = async (script: string): Promise<Contender> =>
    typing(await Terminal.launchWhole([script], folder));
  const { own, ink, terminal, pi } = await interleave(
    {
      own: await open(demo()),
      ink: await open(bundled('shell-ink', folder)),
      terminal: await open(program('shell-terminal')),
      pi: await open(program('shell-pi')),
    },
    pick(full, quick),
  );
  const inkPeer = [{ name: 'that Ink app, incremental and with no frame limit', samples: ink, atMost: 1 }];
  const piPeer = { name: 'pi-tui’s editor', samples: pi };
  return [
    ...compare('the Ink demo, key to echo with the menu open', own, inkPeer),
    ...compare('the same, p95', own, inkPeer, 0.95),
    ...compare('`@virgule/terminal`, key to echo with the menu open', terminal, [{ ...piPeer, atMost: 0.7 }]),
    ...compare('the same, p95', terminal, [piPeer], 0.95),
  ];
};

export const aged: Benchmark = async ({ folder, pick }) => {
  const lines = pick(100_000, 3000);
  const open = (): Promise<Terminal> => Terminal.launchWhole([program('shell-virgule')], folder);
  const used = await open();
  await flood(used, lines);
  const { after, fresh } = await interleave(
    { after: await typing(used), fresh: await typing(await open()) },
    pick(full, quick),
  );
  return compare(`the Ink renderer, key to echo after ${count(lines)} lines of output`, after, [
    { name: 'itself when fresh', samples: fresh, atMost: 1.2 },
  ]);
};
