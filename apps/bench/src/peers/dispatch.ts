import assert from 'node:assert/strict';
import stringArgv from 'string-argv';
import Vorpal from 'vorpal';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { type Contender, interleave, range, timed } from '../harness/sample.js';
import { type Call, commander, type Handler, lineFor, nameOf, virgule } from './deploy-apps.js';

/** Makes an app, and gives the function that runs lines in it. */
type App = (size: number, handle: Handler) => (lines: readonly string[]) => unknown;

const onVirgule: App = (size, handle) => {
  const session = virgule(size, handle).session();
  return async (lines) => {
    for (const line of lines) await session.execute(line);
  };
};

const onCommander: App = (size, handle) => {
  const app = commander(size, handle);
  return (lines) => {
    for (const line of lines) app.parse(stringArgv(line), { from: 'user' });
  };
};

const onVorpal: App = (size, handle) => {
  const app = new Vorpal();
  for (let index = 0; index < size; index++) {
    app
      .command(`${nameOf(index)} <message>`, 'Deploy a release')
      .option('--region <name>', 'Where to')
      .option('--count <number>', 'How many')
      .option('--force', 'Skip the checks')
      .action(({ message, options: { region, count, force } }: { message: string; options: Call }) =>
        handle({ index, message, region, count, force }),
      );
  }
  return (lines) => {
    for (const line of lines) app.execSync(line);
  };
};

const batch = 1000;

/** Times a batch of new lines, which go in turn to `used` of the commands, evenly spaced. */
function dispatching(app: App, size: number, used = size): Contender {
  const calls: Call[] = [];
  const run = app(size, (call) => void calls.push(call));
  return async (round) => {
    const work = range(batch, (at) => round * batch + at).map((n) => lineFor((n % used) * (size / used), n));
    // A line that was read is one flat string, as these become.
    const lines = work.map(({ line }) => Buffer.from(line).toString());
    const [time] = await timed(() => run(lines));
    assert.deepEqual(
      calls.splice(0),
      work.map(({ call }) => call),
    );
    return time / batch;
  };
}

export const line: Benchmark = async ({ pick }) => {
  const { own, peer, vorpal } = await interleave(
    {
      own: dispatching(onVirgule, 1000),
      peer: dispatching(onCommander, 1000),
      vorpal: dispatching(onVorpal, 1000),
    },
    pick({ warmUp: 8, rounds: 24 }, { warmUp: 1, rounds: 2 }),
  );
  return compare('a line with a quoted value and three flags, to its handler, 1,000 commands', own, [
    { name: 'string-argv + commander', samples: peer, atMost: 0.3 },
    { name: 'Vorpal', samples: vorpal },
  ]);
};

export const crowd: Benchmark = async ({ pick }) => {
  const { few, many, spread } = await interleave(
    {
      few: dispatching(onVirgule, 20),
      many: dispatching(onVirgule, 10_000, 20),
      spread: dispatching(onVirgule, 10_000),
    },
    pick({ warmUp: 20, rounds: 60 }, { warmUp: 1, rounds: 2 }),
  );
  const peer = { name: 'itself with 20', samples: few, atMost: 1.3 };
  return [
    ...compare('the same with 10,000 commands, calling 20 of them', many, [peer]),
    ...compare('the same with 10,000 commands, calling each in turn', spread, [peer]),
  ];
};
