import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { counter, filesUnder, isPosix, readJson, scratch, start } from './scratch.js';

const isRootOnLinux = process.platform === 'linux' && process.getuid() === 0;
const nobody = 65534;

const accessOf = (path) => {
  const { uid, gid, mode } = statSync(path);
  return `${uid}:${gid} ${(mode & 0o777).toString(8)}`;
};

test.runIf(isPosix)('a file keeps its mode, and its copies take it', async () => {
  const { state, dir } = scratch();
  await state.document('a').write(1);
  chmodSync(state.document('a').path, 0o640);
  await state.document('a', { version: 2, migrations: { 2: (n) => n + 1 } }).read();
  expect(filesUnder(dir).map((path) => accessOf(path).slice(-3))).toEqual(['640', '640', '640']);
});

test.runIf(isRootOnLinux)(
  'what root writes in a user’s folder stays the user’s, who can carry on',
  async () => {
    const { root, dir, state } = scratch();
    chownSync(root, nobody, nobody);
    await state.document('counter', counter).write({ n: 1 });
    writeFileSync(state.document('counter').path, '');
    await state.document('counter', counter).update(({ n }) => ({ n: n + 1 }));
    await state.history().add('as root');
    await state.sessions().save({ id: 'a', state: 1 });
    await state.snapshots('work').save(1, 1);
    const made = readdirSync(root, { recursive: true }).map((name) => accessOf(join(root, name)));
    expect(new Set(made)).toEqual(new Set(['65534:65534 700', '65534:65534 600']));

    const asUser = `
    await counter.read();
    process.setgid(${nobody});
    process.setuid(${nobody});
    await state.sessions().save({ id: 'b', state: 2 });
    await state.history().add('as user');
    say([await counter.update(({ n }) => ({ n: n + 1 })), await state.history().load()]);`;
    expect(await start(dir, asUser).ended).toMatchObject({
      stderr: '',
      said: [[{ n: 3 }, ['as root', 'as user']]],
    });
  },
);

test.runIf(isRootOnLinux)('a file keeps an owner and group that are not its folder’s', async () => {
  const document = scratch().state.document('a');
  await document.write(1);
  chownSync(document.path, 1234, 5678);
  await document.write(2);
  expect([document.path, `${document.path}.bak`].map(accessOf)).toEqual(['1234:5678 600', '1234:5678 600']);
});

describe.runIf(isRootOnLinux)('a link to a null device', () => {
  function linked(pathIn) {
    const context = scratch();
    const device = join(context.root, 'devices', 'null');
    const link = pathIn(context.state);
    for (const path of [device, link]) mkdirSync(dirname(path), { recursive: true });
    execFileSync('mknod', [device, 'c', '1', '3']);
    symlinkSync(device, link);
    const expectUntouched = () => {
      expect([lstatSync(link).isSymbolicLink(), lstatSync(device).isCharacterDevice()]).toEqual([true, true]);
      expect([readdirSync(dirname(device)), context.notices]).toEqual([['null'], []]);
    };
    return { ...context, expectUntouched };
  }

  test('as a history keeps nothing, with no error', async () => {
    const { state, expectUntouched } = linked((state) => state.history().path);
    const history = state.history();
    expect([await history.add('a'), await history.load(), await history.clear()]).toEqual([
      false,
      [],
      undefined,
    ]);
    expectUntouched();
  });

  test('as a document reads as absent, and refuses a write by name', async () => {
    const { state, expectUntouched } = linked((state) => state.document('a').path);
    const document = state.document('a', counter);
    expect(await document.read()).toEqual({ n: 0 });
    for (const call of [() => document.write({ n: 1 }), document.remove, document.restore]) {
      await expect(call()).rejects.toThrow(`Cannot write ${document.path}: it is a device or a pipe`);
    }
    expectUntouched();
  });

  test('as the last good copy is left alone', async () => {
    const { state, expectUntouched } = linked((state) => `${state.document('a').path}.bak`);
    expect([await state.document('a').write(1), await state.document('a').remove()]).toEqual([1, true]);
    expectUntouched();
  });
});

test.runIf(isPosix)('a pipe in a file’s place is refused at once', async () => {
  const document = scratch().state.document('a');
  mkdirSync(dirname(document.path), { recursive: true });
  execFileSync('mkfifo', [document.path]);
  await expect(document.read()).rejects.toMatchObject({ code: 'not-a-file' });
  await expect(document.write(1)).rejects.toMatchObject({ code: 'not-a-file' });
});

const ownMounts = ['unshare', '--map-root-user', '--mount'];
const canMount = spawnSync(ownMounts[0], [...ownMounts.slice(1), 'true']).status === 0;

test.runIf(canMount).each([
  ['a whole file', (text) => text],
  ['an empty file', () => ''],
])('when %s is bind-mounted, the error names the mount and nothing changes', async (_, contentsOf) => {
  const { root, dir, state } = scratch();
  const { path } = state.document('counter');
  await state.document('counter').write({ n: 1 });
  const outside = join(root, 'outside.json');
  const contents = contentsOf(readFileSync(path, 'utf8'));
  writeFileSync(outside, contents);
  const wrapper = [...ownMounts, 'sh', '-c', 'mount --bind "$0" "$1" && shift && exec "$@"', outside, path];
  const body = `
    let runs = 0;
    await counter.update(() => ({ n: 10 + ++runs })).catch(({ message, hint }) => say({ message, hint }));
    say(runs <= 1);`;
  expect((await start(dir, body, { wrapper }).ended).said).toEqual([
    {
      message: expect.stringContaining(`Cannot write ${path}: it is a mount point`),
      hint: 'Mount the folder that holds it, not the file itself.',
    },
    true,
  ]);
  expect(readFileSync(outside, 'utf8')).toBe(contents);
  expect(filesUnder(dir).sort()).toEqual([path, `${path}.bak`]);
});

test.runIf(canMount)('a read-only disk is named, though the folder has yet to be made', async () => {
  const { root, dir } = scratch();
  const wrapper = [...ownMounts, 'sh', '-c', 'mount -t tmpfs -o ro tmpfs "$0" && exec "$@"', root];
  const body = 'await counter.write({ n: 1 }).catch(({ message }) => say(message));';
  expect((await start(dir, body, { wrapper }).ended).said).toEqual([
    expect.stringContaining('the disk is read-only'),
  ]);
});

/** Stands in for Windows, which refuses the first `refusals` renames over a file that a reader holds open. */
const heldOpen = (refusals) => `
  await counter.write({ n: 1 });
  Object.defineProperty(process, 'platform', { value: 'win32' });
  const rename = fs.renameSync;
  let left = ${refusals};
  fs.renameSync = (from, to) => {
    if (to === counter.path && left-- > 0) throw Object.assign(new Error('In use'), { code: 'EPERM' });
    rename(from, to);
  };
  (await import('node:module')).syncBuiltinESMExports();
  let runs = 0;
  await counter.update(({ n }) => ({ n: n + ++runs })).catch(({ message }) => say(message));
  say(runs);`;

test('on Windows, only the rename is tried again while a reader has the file open', async () => {
  const { dir, state } = scratch();
  expect((await start(dir, heldOpen(3)).ended).said).toEqual([1]);
  expect(readJson(state.document('counter').path).data).toEqual({ n: 2 });
});

test('on Windows, a reader that never lets go is named as the cause', async () => {
  const { dir, state } = scratch();
  const { path } = state.document('counter');
  expect((await start(dir, heldOpen(Infinity)).ended).said).toEqual([
    `Cannot write ${path}: another program has it open, or it is read-only.`,
    1,
  ]);
  expect(readJson(path).data).toEqual({ n: 1 });
});
