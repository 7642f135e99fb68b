import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { counter, filesUnder, isPosix, readJson, scratch, start, until } from './scratch.js';

const kills = Number(process.env.KILLS ?? 15);

test(`every acknowledged write outlives ${kills} kills at random moments`, {
  timeout: kills * 10_000,
}, async () => {
  // With a timeout of an hour, only noticing that a holder is dead lets the next process start.
  const options = { lockTimeout: 3_600_000 };
  const { dir, reopen, notices } = scratch(options);
  const body = `
    const history = state.history('default', { keep: 20 });
    for (;;) {
      const { n } = await counter.update(({ n }) => ({ n: n + 1 }));
      say(['document', n]);
      state.values.tool.n = n;
      await state.flush();
      say(['namespace', n]);
      await history.add(String(n));
      say(['history', n]);
      await state.sessions().save({ id: 'a', state: n });
      say(['session', n]);
      await state.snapshots('work', { keep: 2 }).save(n, 'x'.repeat(20_000));
      say(['snapshot', n]);
    }`;
  for (let kill = 0; kill < kills; kill++) {
    const { child, said, ended } = start(dir, body, { options });
    await until(() => said().length >= 5);
    await setTimeout(Math.random() * 20);
    child.kill('SIGKILL');
    const acknowledged = Object.fromEntries((await ended).said);
    for (const path of filesUnder(dir).filter((file) => /\.(json|bak)$/.test(file))) readJson(path);
    const state = reopen();
    const found = {
      document: (await state.document('counter', counter).read()).n,
      namespace: state.values.tool.n,
      history: Number((await state.history().load()).at(-1)),
      session: (await state.sessions().latest()).state,
      snapshot: (await state.snapshots('work').latest()).round,
    };
    for (const [kind, n] of Object.entries(found)) expect([0, 1], kind).toContain(n - acknowledged[kind]);
  }
  expect(notices).toEqual([]);
});

test.each([
  ['the usual timeout', 5000],
  ['locks that are broken all the time', 8],
])('eight processes updating one document lose no update, with %s', async (_, lockTimeout) => {
  const { state, dir } = scratch();
  const body = `
    for (let done = 0; done < 25; ) {
      await counter.update(({ n }) => ({ n: n + 1 })).then(
        () => done++,
        (error) => { if (error.code !== 'locked' || ${lockTimeout} === 5000) throw error; },
      );
    }`;
  const runs = Array.from({ length: 8 }, () => start(dir, body, { options: { lockTimeout } }).ended);
  expect((await Promise.all(runs)).map(({ stderr }) => stderr)).toEqual(Array(8).fill(''));
  expect(await state.document('counter', counter).read()).toEqual({ n: 200 });
  expect(readdirSync(join(dir, 'documents', '.locks'))).toEqual([]);
});

/** Makes the process stop itself just before its first call of a file function. */
const pauseAt = (name) => `
  const real = fs.${name};
  let isFirst = true;
  fs.${name} = (...args) => {
    if (isFirst) { isFirst = false; say('paused'); process.kill(process.pid, 'SIGSTOP'); }
    return real(...args);
  };
  (await import('node:module')).syncBuiltinESMExports();`;

async function whilePaused(dir, body, meanwhile) {
  const { child, said, ended } = start(dir, body);
  await until(() => said().length > 0);
  await meanwhile();
  const waking = setInterval(() => child.kill('SIGCONT'), 10);
  expect(await ended.finally(() => clearInterval(waking))).toMatchObject({ code: 0 });
}

test.runIf(isPosix).each(['writeFileSync', 'fsyncSync', 'renameSync'])(
  'a holder paused at %s past the timeout does not overwrite newer data when it wakes',
  async (call) => {
    const { state, dir } = scratch({ lockTimeout: 300 });
    const document = state.document('counter', counter);
    await document.write({ n: 1 });
    await whilePaused(dir, `${pauseAt(call)} await counter.update(({ n }) => ({ n: n + 1 }));`, () =>
      document.update(({ n }) => ({ n: n * 100 })),
    );
    expect(await document.read()).toEqual({ n: 101 });
    expect(readJson(`${document.path}.bak`).data).toEqual({ n: 101 });
  },
);

test.runIf(isPosix)('a line is not lost when the history is replaced under a paused console', async () => {
  const { state, dir } = scratch({ lockTimeout: 300 });
  const history = state.history();
  await history.add('old');
  await whilePaused(dir, `${pauseAt('writeFileSync')} await state.history().add('late');`, () =>
    history.clear(),
  );
  expect(await history.load()).toEqual(['late']);
});

test.runIf(isPosix)('a loop of writes still answers to Ctrl+C', async () => {
  const { child, said, ended } = start(
    scratch().dir,
    'for (let n = 0; ; n++) { state.values.tool.n = n; await state.flush(); say(n); }',
  );
  await until(() => said().length > 0);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT' });
});

/** Writes, meets a fault, reports each error and what is stored, and writes again once it has passed. */
const throughFault = (begin, end) => `
  const history = state.history();
  await counter.write({ n: 1 });
  await history.add('old');
  ${begin}
  const padding = 'x'.repeat(300_000);
  for (const write of [() => counter.write({ n: 2, padding }), () => history.add(padding)]) {
    await write().catch(({ code, message, hint }) => say({ code, message, hint }));
  }
  say([await counter.read(), await history.load(), fs.readdirSync(state.dir + '/documents/.locks')]);
  ${end}
  say([await counter.write({ n: 3 }), await history.add('new')]);`;

async function expectFault(dir, run, code, reason, remedy) {
  const error = (file) => ({
    code,
    message: `Cannot write ${join(dir, file)}: ${reason}.`,
    hint: expect.stringContaining(remedy),
  });
  expect(await run.ended).toMatchObject({
    stderr: '',
    said: [
      error('documents/counter.json'),
      error('history/default.jsonl'),
      [{ n: 1 }, ['old'], []],
      [{ n: 3 }, true],
    ],
  });
}

const smallDisk = (dir) => [
  ...['unshare', '--map-root-user', '--mount', 'sh', '-c'],
  ...['mount -t tmpfs -o size=128k tmpfs "$0" && exec "$@"', dir],
];

const [unshare, ...probe] = smallDisk(tmpdir());
const canMount = spawnSync(unshare, [...probe, 'true']).status === 0;

// The disk is a tmpfs that only the child sees. That needs Linux with user namespaces.
test.runIf(canMount)('a full disk leaves the old file whole and the program running', async () => {
  const { dir } = scratch();
  mkdirSync(dir);
  const run = start(dir, throughFault('', ''), { wrapper: smallDisk(dir) });
  await expectFault(dir, run, 'ENOSPC', 'the disk is full', 'Free some space');
});

test.runIf(isPosix)('a limit on file size does the same', async () => {
  const { dir } = scratch();
  const run = start(dir, throughFault('', ''), { wrapper: ['sh', '-c', 'ulimit -f 100 && exec "$@"', 'sh'] });
  await expectFault(dir, run, 'EFBIG', 'the system allows no file that large', 'ulimit');
});

test.runIf(isPosix)('a folder that cannot be written does the same', async () => {
  const { dir } = scratch();
  // Root may write anywhere, so as root the process takes on an ordinary user's rights for a while.
  const lockOut = `
    const setModes = (folder, file) => {
      for (const name of ['..', '.', ...fs.readdirSync(state.dir, { recursive: true })]) {
        fs.chmodSync(state.dir + '/' + name, fs.statSync(state.dir + '/' + name).isFile() ? file : folder);
      }
    };
    setModes(0o555, 0o444);
    if (process.getuid() === 0) process.seteuid(65534);`;
  const run = start(dir, throughFault(lockOut, 'process.seteuid(process.getuid()); setModes(0o700, 0o600);'));
  await expectFault(dir, run, 'EACCES', 'permission is denied', 'permissions');
});
