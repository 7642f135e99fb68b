import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { openState } from '@virgule/state';
import Conf from 'conf';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { type Contender, interleave, range, timed } from '../harness/sample.js';

const entries = range(1000, (index) => [`key${index}`, `value number ${index}`] as const);
const keys = entries.map(([key]) => key);
const onDisk = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

/** Stores the keys with each library, then opens both afresh. */
async function filled(dir: string) {
  const first = openState({ dir });
  for (const [key, value] of entries) first.namespace('keys').set(key, value);
  await first.flush();
  new Conf({ cwd: dir }).set(Object.fromEntries(entries));
  const state = openState({ dir });
  return { state, namespace: state.namespace('keys'), conf: new Conf({ cwd: dir }) };
}

function reading(get: (key: string) => unknown): Contender {
  return async () => {
    const [time, values] = await timed(() => keys.map(get));
    assert.deepEqual(
      values,
      entries.map(([, value]) => value),
    );
    return time / keys.length;
  };
}

export const read: Benchmark = async ({ folder, pick }) => {
  const { namespace, conf } = await filled(folder);
  const { own, peer } = await interleave(
    { own: reading((key) => namespace.get(key)), peer: reading((key) => conf.get(key)) },
    pick({ warmUp: 2, rounds: 9 }, { warmUp: 1, rounds: 1 }),
  );
  return compare('reading one of 1,000 stored keys', own, [
    { name: 'conf, which reads its file each time', samples: peer, atMost: 0.02 },
  ]);
};

/** The value must be in the file by the time that the write returns. */
function writing(write: (value: number) => unknown, stored: () => unknown): Contender {
  return async (round) => {
    const [time] = await timed(() => write(round));
    assert.equal(stored(), round);
    return time;
  };
}

export const write: Benchmark = async ({ folder, pick }) => {
  const { state, namespace, conf } = await filled(folder);
  const counter = state.document<{ n: number }>('counter');
  const smallConf = new Conf({ cwd: folder, configName: 'counter' });
  await counter.write({ n: -1 });
  const onConf = (store: Conf): Contender =>
    writing(
      (n) => store.set('n', n),
      () => onDisk(store.path).n,
    );
  const { small, smallPeer, large, largePeer } = await interleave(
    {
      small: writing(
        (n) => counter.update(() => ({ n })),
        () => onDisk(counter.path).data.n,
      ),
      smallPeer: onConf(smallConf),
      large: writing(
        (n) => {
          namespace.set('n', n);
          return state.flush();
        },
        () => onDisk(namespace.path).values.n,
      ),
      largePeer: onConf(conf),
    },
    pick({ warmUp: 40, rounds: 300 }, { warmUp: 2, rounds: 8 }),
  );
  const peer = { name: 'conf, unlocked', atMost: 2 };
  return [
    ...compare('one locked, synced write of a small document', small, [{ ...peer, samples: smallPeer }]),
    ...compare('one locked, synced write among 1,000 keys', large, [{ ...peer, samples: largePeer }]),
  ];
};
