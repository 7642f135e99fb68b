import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edit, filesUnder, scratch, start } from './scratch.js';

async function historyOf(lines, options) {
  const context = scratch();
  const history = context.state.history('default', options);
  const stored = [];
  for (const line of lines) stored.push(await history.add(line));
  return { ...context, history, stored };
}

test('blanks, immediate repeats and lines that start with a space are left out', async () => {
  const { reopen, stored } = await historyOf(['a', '', ' \n', 'a', ' private', 'two\r\nlines \u2028', 'a']);
  expect(stored).toEqual([true, false, false, false, false, true, true]);
  expect(await reopen().history().add('a')).toBe(false);
  expect(await reopen().history().load()).toEqual(['a', 'two\r\nlines \u2028', 'a']);
});

test('a masked secret never reaches the disk', async () => {
  const mask = (line) => (line.startsWith('unknown') ? undefined : line.replace('hunter2', '***'));
  const { history, dir } = await historyOf(['login hunter2', 'unknown hunter2'], { mask });
  expect(await history.load()).toEqual(['login ***']);
  for (const path of filesUnder(dir)) expect(readFileSync(path, 'utf8')).not.toContain('hunter2');
});

test('search goes by substring or prefix, newest first and each entry once', async () => {
  const { history } = await historyOf(['git add', 'legit', 'Git push', 'git add']);
  expect(await history.search('git')).toEqual(['git add', 'Git push', 'legit']);
  expect(await history.search('git', { match: 'prefix', limit: 5 })).toEqual(['git add', 'Git push']);
  expect(await history.search('Git')).toEqual(['Git push']);
  await history.clear();
  expect(await history.search('')).toEqual([]);
});

test('the oldest entries go, from the file too, once there are too many or they are too large', async () => {
  const lines = Array.from({ length: 100 }, (_, index) => `line ${index}`);
  const { history } = await historyOf(lines, { keep: 20 });
  expect(await history.load()).toEqual(lines.slice(80));
  expect(readFileSync(history.path, 'utf8')).not.toContain('line 76');
  const small = scratch({ limits: { documentSize: 1000 } }).state.history();
  for (const line of lines) await small.add(line);
  expect((await small.load()).slice(-10)).toEqual(lines.slice(90));
  await expect(small.add('x'.repeat(600))).rejects.toMatchObject({ code: 'limit' });
});

test('10,000 entries are kept by default', async () => {
  const { history } = await historyOf(['first']);
  appendFileSync(
    history.path,
    Array.from({ length: 10_000 }, (_, index) => `{"line":"${index}"}\n`).join(''),
  );
  const lines = await history.load();
  expect([lines.length, lines[0]]).toEqual([10_000, '0']);
});

test('consoles interleave and lose nothing, even while the file is being trimmed', async () => {
  const old = Array.from({ length: 400 }, (_, index) => `{"line":"old ${index}"}\n`).join('');
  const { history, dir } = await historyOf(['first'], { keep: 400 });
  appendFileSync(history.path, old);
  const body = (id) => `
    const history = state.history('default', { keep: 400 });
    for (let i = 0; i < 100; i++) await history.add('${id}' + i);`;
  const ids = ['a', 'b', 'c', 'd'];
  await Promise.all(ids.map((id) => start(dir, body(id)).ended));
  const lines = await history.load();
  for (const id of ids) {
    expect(lines.filter((line) => line[0] === id)).toEqual(Array.from({ length: 100 }, (_, i) => id + i));
  }
  expect(readFileSync(history.path, 'utf8')).not.toContain('"old 0"');
});

test.each([
  ['cut short at the end', (text) => text.slice(0, -10), ['a', 'b']],
  ['overwritten with zeros', (text) => text.replace(/"b".*\n/, '\0\0\0\0'), ['a', 'c']],
  ['of the wrong type', (text) => text.replace('"b"', '7'), ['a', 'c']],
  ['that is the header', (text) => text.slice(5), ['a', 'b', 'c']],
])('a damaged record %s costs only itself', async (_, damage, left) => {
  const { history, reopen, notices, dir } = await historyOf(['a', 'b', 'c']);
  edit(history.path, damage);
  const damaged = readFileSync(history.path);
  expect(await history.load()).toEqual(left);
  expect(notices).toEqual([`1 damaged record was skipped in ${history.path}.`]);
  await reopen().history().add('d');
  expect(await history.load()).toEqual([...left, 'd']);
  expect(readFileSync(filesUnder(dir).find((path) => path.includes('.damaged-')))).toEqual(damaged);
});

test('the user is told when the whole file has been zeroed', async () => {
  const { history, notices } = await historyOf(['a']);
  writeFileSync(history.path, Buffer.alloc(50));
  expect(await history.load()).toEqual([]);
  expect(notices).toEqual([`${history.path} was empty, so the history starts afresh.`]);
});

test('bytes of any kind between records cost no record', async () => {
  const { history } = await historyOf(['é', 'b']);
  const [header, first, second] = readFileSync(history.path, 'utf8').split(/(?<=\n)/);
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), async (junk) => {
      writeFileSync(
        history.path,
        Buffer.concat([Buffer.from(header + first), junk, Buffer.from(`\n${second}`)]),
      );
      expect(await history.load()).toEqual(['é', 'b']);
    }),
  );
});

test('whatever the file holds, it loads and the next line is stored', async () => {
  const { history, reopen } = await historyOf(['a', 'b']);
  const text = readFileSync(history.path, 'utf8');
  const piece = fc.oneof(
    fc.uint8Array(),
    fc.json().map((json) => Buffer.from(`${json}\n`)),
    fc
      .tuple(fc.nat(text.length), fc.constantFrom('utf8', 'utf16le'))
      .map(([end, encoding]) => Buffer.from(text.slice(0, end), encoding)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 4 }), async (pieces) => {
      writeFileSync(history.path, Buffer.concat(pieces));
      const before = await history.load();
      await reopen().history().add('next');
      expect(await history.load()).toEqual([...before, 'next']);
    }),
  );
});
