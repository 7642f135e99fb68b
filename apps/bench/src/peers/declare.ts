import assert from 'node:assert/strict';
import stringArgv from 'string-argv';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { type Contender, interleave, timed } from '../harness/sample.js';
import { type Call, commander, type Handler, lineFor, virgule } from './deploy-apps.js';

const size = 1000;
const { line, call } = lineFor(size - 1, 3);

/** The first line is timed too, so that work which is put off until then still counts. */
function declaring(declareAndRun: (handle: Handler) => unknown): Contender {
  return async () => {
    const calls: Call[] = [];
    const [time] = await timed(() => declareAndRun((made) => void calls.push(made)));
    assert.deepEqual(calls, [call]);
    return time;
  };
}

export const declare: Benchmark = async ({ pick }) => {
  const { own, peer } = await interleave(
    {
      own: declaring((handle) => virgule(size, handle).session().execute(line)),
      peer: declaring((handle) => commander(size, handle).parse(stringArgv(line), { from: 'user' })),
    },
    pick({ warmUp: 4, rounds: 40 }, { warmUp: 1, rounds: 2 }),
  );
  return compare('declaring 1,000 commands, and running one', own, [
    { name: 'commander', samples: peer, atMost: 1 },
  ]);
};
