import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { demo, program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal } from '../harness/terminal.js';

/** A key is typed as soon as the prompt shows, and the clock stops when the program has drawn it. */
function launching(script: string, folder: string): Contender {
  return async () => {
    const terminal = await Terminal.launch([script], folder);
    terminal.type('z');
    const at = await terminal.shown((rows) => rows.some((row) => /^\w+> z$/.test(row)));
    await terminal.close();
    return at - terminal.launchedAt;
  };
}

export const launch: Benchmark = async ({ folder, pick }) => {
  const { own, ink, vorpal, readline } = await interleave(
    {
      own: launching(demo(), folder),
      ink: launching(program('prompt-ink'), folder),
      vorpal: launching(program('prompt-vorpal'), folder),
      readline: launching(program('prompt-readline'), folder),
    },
    pick({ warmUp: 1, rounds: 12 }, { warmUp: 0, rounds: 1 }),
  );
  return compare('the demo, from launch to a prompt that takes keys', own, [
    { name: 'stock Ink with ink-text-input', samples: ink, atMost: 0.55 },
    { name: 'Vorpal', samples: vorpal },
    { name: 'readline', samples: readline },
  ]);
};
