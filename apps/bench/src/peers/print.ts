import assert from 'node:assert/strict';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal } from '../harness/terminal.js';
import { count } from '../harness/units.js';
import { outputLine } from '../programs/shell-work.js';

/** Has a shell print lines, and checks that each came once and in order. Gives the time from Enter to the last. */
export async function flood(terminal: Terminal, lines: number): Promise<number> {
  const start = await terminal.enter(`/print ${lines}`);
  const { at, text } = await terminal.written(outputLine(lines - 1));
  const printed = text.match(/line \d+ of [\w ,]+/g) ?? [];
  assert.equal(printed.length, lines);
  for (const [index, line] of printed.entries()) assert.equal(line, outputLine(index));
  await terminal.catchUp(text);
  return at - start;
}

export const print: Benchmark = async ({ folder, pick }) => {
  const lines = pick(100_000, 3000);
  const printing =
    (name: string): Contender =>
    async () => {
      const terminal = await Terminal.launchWhole([program(name)], folder);
      return flood(terminal, lines).finally(() => terminal.close());
    };
  const { own, terminal, ink } = await interleave(
    { own: printing('shell-virgule'), terminal: printing('shell-terminal'), ink: printing('shell-ink') },
    { warmUp: 0, rounds: pick(7, 1) },
  );
  const peers = [{ name: 'Ink’s `useStdout().write`, 1,000 lines a call', samples: ink, atMost: 2 }];
  return [
    ...compare(`printing ${count(lines)} lines, one a call, the Ink renderer`, own, peers),
    ...compare('the same, `@virgule/terminal`', terminal, peers),
  ];
};
