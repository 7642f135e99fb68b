import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { counter, edit, filesUnder, scratch } from './scratch.js';

/** Each kind that keeps a last good copy, holding one number. */
const kinds = {
  'documents/a.json': {
    write: (state, n) => state.document('a', counter).write({ n }),
    read: async (state) => (await state.document('a', counter).read()).n,
  },
  'namespaces/a.json': {
    write: async (state, n) => {
      state.values.a.n = n;
      await state.flush();
    },
    read: async (state) => state.values.a.n,
  },
  'sessions/a.json': {
    write: (state, n) => state.sessions(counter).save({ id: 'a', state: { n } }),
    read: async (state) => (await state.sessions(counter).load('a')).state.n,
  },
  'leaderboards/a.json': {
    write: (state, score) => state.leaderboard('a').merge([{ id: 'a', score }]),
    read: async (state) => (await state.leaderboard('a').best()).score,
  },
};

describe.each(Object.entries(kinds))('%s', (file, { read, write }) => {
  async function written() {
    const context = scratch();
    for (const n of [1, 0.5e6]) await write(context.state, n);
    return { ...context, path: join(context.dir, file) };
  }

  test.each([
    ['empty', ''],
    ['all zero bytes', '\0'.repeat(99)],
  ])('when %s, is set aside and the last good copy restored', async (_, blank) => {
    const { path, dir, reopen, notices } = await written();
    const good = readFileSync(path, 'utf8');
    writeFileSync(path, blank);
    expect(await read(reopen())).toBe(500_000);
    expect(readFileSync(path, 'utf8')).toBe(good);
    const aside = filesUnder(dir).find((other) => other.includes('.damaged-'));
    expect(readFileSync(aside, 'utf8')).toBe(blank);
    expect(notices).toEqual([
      `${path} was empty, so the last good copy was restored. It was kept as ${aside}.`,
    ]);
  });

  test.each([
    ['cut short', (text) => text.slice(0, 60)],
    ['given a syntax error', (text) => text.replace('500000', '500000 x')],
    ['given a wrong type', (text) => text.replace('500000', '{}')],
  ])('when %s, is kept, and the error says where and how to restore it', async (_, damage) => {
    const { path, reopen } = await written();
    edit(path, damage);
    const damaged = readFileSync(path, 'utf8');
    const error = {
      file: path,
      message: expect.stringMatching(/a\.json .* at line \d+, column \d+/),
      hint: `Correct the file, or restore the last good copy by copying ${path}.bak over it.`,
    };
    await expect(read(reopen())).rejects.toMatchObject(error);
    await expect(write(reopen(), 3)).rejects.toMatchObject(error);
    expect(readFileSync(path, 'utf8')).toBe(damaged);
    writeFileSync(path, readFileSync(`${path}.bak`));
    expect(await read(reopen())).toBe(500_000);
  });

  test('when from a newer version, is refused by name and untouched', async () => {
    const { path, reopen } = await written();
    edit(path, (text) => text.replace('"formatVersion": 1', '"formatVersion": 2'));
    const newer = readFileSync(path, 'utf8');
    await expect(read(reopen())).rejects.toThrow(`${path} comes from a newer version`);
    await expect(write(reopen(), 3)).rejects.toMatchObject({ code: 'newer-version' });
    expect(readFileSync(path, 'utf8')).toBe(newer);
  });
});

test('a wrong type is placed by line, column and path, and restore puts the copy back', async () => {
  const document = scratch().state.document('counter', counter);
  await document.write({ n: 7 });
  edit(document.path, (text) => text.replace('7', '"7"'));
  await expect(document.read()).rejects.toThrow('at line 7, column 5 (data.n): "7" is not');
  expect(await document.restore()).toBe(true);
  expect(await document.read()).toEqual({ n: 7 });
});

test('an update that meets an empty file builds on the last good copy', async () => {
  const document = scratch().state.document('counter', counter);
  await document.write({ n: 7 });
  writeFileSync(document.path, '');
  expect(await document.update(({ n }) => ({ n: n + 1 }))).toEqual({ n: 8 });
});

test('an empty file with no good copy is set aside, and the defaults apply', async () => {
  const { state, notices } = scratch();
  const document = state.document('counter', counter);
  await document.write({ n: 7 });
  for (const path of [document.path, `${document.path}.bak`]) writeFileSync(path, '');
  expect(await document.read()).toEqual({ n: 0 });
  expect(notices).toEqual([expect.stringContaining('was empty and has no good copy')]);
});

test('newer data, a newer history and another program’s JSON are never written over', async () => {
  const { state, dir, reopen } = scratch();
  await state.document('newer', { version: 2 }).write(1);
  writeFileSync(state.document('foreign').path, '{ "n": 1 }');
  await state.history().add('a');
  edit(state.history().path, (text) => text.replace('"formatVersion":1', '"formatVersion":2'));
  const contents = () => filesUnder(dir).map((path) => readFileSync(path, 'utf8'));
  const before = contents();
  const [document, history] = [state.document('newer'), reopen().history()];
  for (const call of [() => document.write(2), document.remove, document.restore]) {
    await expect(call()).rejects.toThrow('its data version is 2, and this one knows 1');
  }
  for (const call of [() => history.add('b'), history.load, history.clear]) {
    await expect(call()).rejects.toMatchObject({ code: 'newer-version' });
  }
  await expect(state.document('foreign').write(2)).rejects.toThrow('is not a document file');
  expect(contents()).toEqual(before);
});

test('awkward names stay inside the folder and apart from each other', async () => {
  const { state, root, dir } = scratch();
  const long = '/a/long/folder'.repeat(500);
  const names = [
    '../x',
    '..',
    '',
    'con',
    'CON',
    'Tool',
    'tool',
    '+tool',
    'a.',
    'a\0',
    'é',
    'e\u0301',
    long,
    `${long}/`,
  ];
  for (const name of names) await state.document(name).write(name);
  for (const name of names) expect(await state.document(name).read()).toBe(name);
  expect(new Set(filesUnder(root).map(dirname))).toEqual(new Set([join(dir, 'documents')]));
});

test('any two names have short, portable file names that differ in more than case', () => {
  const { state } = scratch();
  const unit = fc.constantFrom(...'aA+%2eu~./\\é\ud800'.split(''), 'con', 'x'.repeat(60));
  const name = fc.oneof(fc.string({ unit, maxLength: 4 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 20 }), (names) => {
      const files = names.map((each) => basename(state.document(each).path));
      for (const file of files) expect(file).toMatch(/^(?!con\.)[a-z0-9_%+~-]{1,120}\.json$/);
      expect(new Set(files).size).toBe(names.length);
    }),
  );
});
