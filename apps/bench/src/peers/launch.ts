import { basename } from 'node:path';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { bundled, demo, program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal, typedIn } from '../harness/terminal.js';

/** A key is typed as soon as the prompt shows, and the clock stops when the program has drawn it, and `alsoShows`. */
function launching(script: string, folder: string, alsoShows = ''): Contender {
  return async () => {
    const terminal = await Terminal.launch([script], folder);
    terminal.type('z');
    const at = await terminal.shown(
      (rows) => rows.some((row) => typedIn(row) === 'z') && rows.some((row) => row.includes(alsoShows)),
    );
    await terminal.close();
    return at - terminal.launchedAt;
  };
}

export const launch: Benchmark = async ({ folder, pick }) => {
  const { own, whole, ink, terminal, pi, readline } = await interleave(
    {
      own: launching(demo(), folder),
      // The folder's name is in the status line, which only Ink draws.
      whole: launching(demo(), folder, basename(folder)),
      ink: launching(bundled('shell-ink', folder), folder),
      terminal: launching(program('shell-terminal'), folder),
      pi: launching(program('shell-pi'), folder),
      readline: launching(program('prompt-readline'), folder),
    },
    pick({ warmUp: 1, rounds: 20 }, { warmUp: 0, rounds: 1 }),
  );
  return [
    ...compare('the Ink demo, from launch to a prompt that takes keys', own, [
      { name: 'Ink with ink-text-input, bundled the same way', samples: ink, atMost: 1.1 },
    ]),
    ...compare('the same, until Ink has taken over from the first frame', whole, [
      { name: 'that Ink app', samples: ink },
    ]),
    ...compare('the same with `@virgule/terminal`, not bundled', terminal, [
      { name: 'pi-tui’s editor with slash completion', samples: pi, atMost: 0.9 },
      { name: 'readline, which completes nothing', samples: readline },
    ]),
  ];
};
