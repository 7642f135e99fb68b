import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { launchProbed } from '../harness/probed.js';
import { demo, program } from '../harness/programs.js';
import { typedIn } from '../harness/terminal.js';
import { duration, size } from '../harness/units.js';

/** The share of one core that taking a reading may account for. */
const mostCpu = 0.0005;

export const prompts: Benchmark = async ({ folder, pick }) => {
  // Once it falls idle, any Node process collects its garbage in a few rounds, about eight seconds apart.
  const [settling, span] = pick([40_000, 5000], [500, 2000]);

  async function watch(label: string, script: string, typed = '', isJudged = true): Promise<Row> {
    const { terminal, read } = await launchProbed([script], folder);
    terminal.type(typed);
    if (typed) await terminal.shown((rows) => rows.some((row) => row.includes('›')));
    await read();
    await sleep(settling);
    await read();
    const before = terminal.bytes;
    await sleep(span);
    const { cpu } = await read();
    const bytes = terminal.bytes - before;
    // A program that has hung is idle too.
    terminal.type('z');
    await terminal.shown((rows) => rows.some((row) => typedIn(row) === `${typed}z`));
    await terminal.close();
    const cells = [label, duration(span), duration(cpu), size(bytes)];
    if (!isJudged) return { cells };
    return {
      cells: [...cells, `${duration(span * mostCpu)}, 0 B`],
      holds: cpu <= span * mostCpu && bytes === 0,
    };
  }

  return Promise.all([
    watch('the demo', demo()),
    watch('the demo, with its menu open', demo(), '/'),
    watch('`@virgule/terminal`', program('shell-terminal')),
    watch('`<Shell>` in an Ink app', program('shell-embedded')),
    watch('readline', program('prompt-readline'), '', false),
  ]);
};
