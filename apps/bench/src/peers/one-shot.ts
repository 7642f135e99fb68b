import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { program } from '../harness/programs.js';
import { type Contender, interleave, timed } from '../harness/sample.js';

function running(name: string): Contender {
  const args = [program(name), 'invite', 'Ana Lima', '--role', 'admin', '--days', '3', '--resend'];
  return async () => {
    const [time, output] = await timed(() => execFileSync(process.execPath, args, { encoding: 'utf8' }));
    assert.equal(output, 'Invited Ana Lima as admin for 72 hours, again\n');
    return time;
  };
}

export const oneshot: Benchmark = async ({ pick }) => {
  const { own, peer } = await interleave(
    { own: running('team-virgule'), peer: running('team-commander') },
    pick({ warmUp: 2, rounds: 50 }, { warmUp: 0, rounds: 2 }),
  );
  return compare('whole process, one command of a small app, not bundled', own, [
    { name: 'commander', samples: peer, atMost: 1.1 },
  ]);
};
