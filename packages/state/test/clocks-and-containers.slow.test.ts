import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch, start } from './scratch.js';

/** Says how often its function ran: a lock that is broken by mistake makes it run again. */
const slowUpdates = `
  let runs = 0;
  for (let done = 0; done < 3; done++) {
    await counter.update(async ({ n }) => {
      runs++;
      await new Promise((resolve) => setTimeout(resolve, 200));
      return { n: n + 1 };
    });
  }
  say(runs);`;

async function expectTurns(state, writers) {
  for (const { stderr, said } of await Promise.all(writers.map(({ ended }) => ended))) {
    expect({ stderr, said }).toEqual({ stderr: '', said: [3] });
  }
  expect(await state.document('counter').read()).toEqual({ n: 3 * writers.length });
}

const ownPids = ['unshare', '--map-root-user', '--pid', '--fork', '--kill-child'];
const canUnshare = spawnSync(ownPids[0], [...ownPids.slice(1), 'true']).status === 0;

test.runIf(canUnshare)('writers in different pid namespaces take turns', async () => {
  const { state, dir } = scratch();
  await expectTurns(state, [start(dir, slowUpdates), start(dir, slowUpdates, { wrapper: ownPids })]);
});

const clockOffBy = (milliseconds) => `
  globalThis.Date = class extends Date {
    constructor(...given) { super(...(given.length > 0 ? given : [Date.now()])); }
    static now() { return super.now() + ${milliseconds}; }
  };`;

test('writers whose clocks are off the file times take turns', async () => {
  const { state, dir } = scratch();
  await expectTurns(
    state,
    [10_000, -10_000].map((offset) => start(dir, clockOffBy(offset) + slowUpdates)),
  );
});

test('a claim from another machine is broken once it has stood still for the timeout', async () => {
  const { state, dir } = scratch({ lockTimeout: 100 });
  const locks = join(dir, 'documents', '.locks');
  mkdirSync(locks, { recursive: true });
  writeFileSync(join(locks, 'a.json@elsewhere-1-x'), '');
  expect(await state.document('a').write(1)).toBe(1);
  expect(readdirSync(locks)).toEqual([]);
});

function setClockBack() {
  vi.setSystemTime(Date.now() - 3_600_000);
  onTestFinished(() => void vi.useRealTimers());
}

test('after the clock is set back, the session that was saved last is still the latest', async () => {
  const { state, reopen } = scratch();
  await state.sessions().save({ id: 'before', state: 1 });
  setClockBack();
  await reopen().sessions().save({ id: 'after', state: 2 });
  const sessions = reopen().sessions();
  const [after, before] = await sessions.list();
  expect([after.id, (await sessions.latest()).id]).toEqual(['after', 'after']);
  expect(after.savedAt < before.savedAt).toBe(true);
  expect(await sessions.prune({ keep: 1 })).toEqual(['before']);
});

test('after the clock is set back, work carries on from the checkpoint that was saved last', async () => {
  const { state, reopen } = scratch();
  await state.snapshots('work').checkpoint(1, 'bred', 1);
  setClockBack();
  const work = reopen().snapshots('work');
  await work.recover();
  await work.checkpoint(1, 'scored', 2);
  expect((await reopen().snapshots('work').recover()).checkpoint.name).toBe('scored');
});
