import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { applyCompletion, chain, choices, complete } from '../src/index.js';
import { mentionedPaths, mentions } from '../src/node/index.js';

const usual = ['README.md', 'src/main.ts', 'src/deep/parser.ts', 'my notes/to do.txt', 'app/(shop)/[id].tsx'];

function chatIn(files = usual, { wrap = (completer) => completer, ...options } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'virgule-mentions-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (path, text = '') => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  for (const path of files) write(path);
  const completer = mentions({ cwd, ...options });
  const ask = command({ name: 'ask', args: { text: t.text().complete(completer) }, run() {} });
  const session = createStore({
    name: 'app',
    commands: [ask],
    onText() {},
    completeText: wrap(completer),
  }).session();
  return {
    cwd,
    write,
    values: async (line) => (await complete(session, line)).items.map(({ value }) => value),
    /** Takes the best item. A `|` marks the cursor. */
    async tab(marked) {
      const line = marked.replace('|', '');
      const found = await complete(session, line, { cursor: marked.indexOf('|') });
      const applied = applyCompletion(line, found, found.items[0]);
      return `${applied.line.slice(0, applied.cursor)}|${applied.line.slice(applied.cursor)}`;
    },
  };
}

test.each([
  ['see @parser|', 'see @src/deep/parser.ts |'],
  ['@sdpar|', '@src/deep/parser.ts |'],
  ['see @sr|', 'see @src/|'],
  ['see (@main|)', 'see (@src/main.ts|)'],
  ['see f(@main|', 'see f(@src/main.ts |'],
  ['see "@main|" now', 'see "@src/main.ts|" now'],
  ['see "@|" now', 'see "@README.md|" now'],
  ["see '@main.|", "see '@src/main.ts |"],
  ['see @ma|xx, then', 'see @src/main.ts|, then'],
  ['one\n@main|', 'one\n@src/main.ts |'],
  ['see @todo|', 'see @my\\ notes/to\\ do.txt |'],
  ['see @my\\ notes/t|', 'see @my\\ notes/to\\ do.txt |'],
  ['see @"to do|', 'see @"my notes/to do.txt" |'],
  ['see @"my n|', 'see @"my notes/|'],
  ['see @"to d|" now', 'see @"my notes/to do.txt" |now'],
  ['see @"to d| now', 'see @"my notes/to do.txt" |now'],
  ['see (@app/(shop)/[|', 'see (@app/(shop)/[id].tsx |'],
  ['/ask about (@parser|', '/ask about (@src/deep/parser.ts |'],
])('%j completes to %j', async (before, after) => {
  expect(await chatIn().tab(before)).toBe(after);
});

test('a bare @ offers the top of the folder first, and other words offer nothing', async () => {
  const { values } = chatIn();
  expect((await values('see @')).slice(0, 4)).toEqual(['README.md', 'app/', 'my notes/', 'src/']);
  expect([await values('see main'), await values('mail ana@main'), await values('@main.ts ')]).toEqual([
    [],
    [],
    [],
  ]);
});

test('what a .gitignore rules out is not offered, nor is .git', async () => {
  const { write, values } = chatIn(['a.log', 'out/b.log', 'src/c.log', 'src/keep.log', '.git/d.log']);
  write('.gitignore', '*.log\nout/\n');
  write('src/.gitignore', '!keep.log\n');
  expect(await values('see @.log')).toEqual(['src/keep.log']);
});

test('a new file is offered once the listing is old', async () => {
  const [kept, fresh] = [chatIn([], { maxAge: Infinity }), chatIn([], { maxAge: 0 })];
  for (const { values, write } of [kept, fresh]) {
    await values('see @new');
    write('new.ts');
  }
  expect([await kept.values('see @new'), await fresh.values('see @new')]).toEqual([[], ['new.ts']]);
});

test('a folder that is missing offers nothing until it is there', async () => {
  const { cwd, write, values } = chatIn([]);
  rmSync(cwd, { recursive: true });
  expect(await values('see @a')).toEqual([]);
  write('a.ts');
  expect(await values('see @a')).toEqual(['a.ts']);
});

test('a slow walk answers with what it has, and later with all', async () => {
  const { values } = chatIn([...Array.from({ length: 1000 }, (_, n) => `a${n}`), 'zebra'], {
    maxAge: Infinity,
  });
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => {
    now += 1000;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
  expect(await values('see @zebra')).toEqual([]);
  clock.mockRestore();
  await vi.waitFor(async () => expect(await values('see @zebra')).toEqual(['zebra']), { timeout: 20_000 });
});

test('in a chain it takes the mentions, and leaves other words to the others', async () => {
  const { tab } = chatIn(usual, { wrap: (completer) => chain(choices(['please']), completer) });
  expect([await tab('ple|'), await tab('(@main|)')]).toEqual(['please |', '(@src/main.ts|)']);
});

test.each([
  ['compare @a.ts and @b/c.ts.', ['a.ts', 'b/c.ts']],
  ['@a.ts, @a.ts? (@b.ts) "@c.ts" `@d.ts` [@e.ts]', ['a.ts', 'b.ts', 'c.ts', 'd.ts', 'e.ts']],
  ["@main.ts's imports", ['main.ts']],
  ['@"my file.txt" or @my\\ other.txt', ['my file.txt', 'my other.txt']],
  ['(see @app/(shop)/[id].tsx)', ['app/(shop)/[id].tsx']],
  ['@src\\main.ts @.. @node_modules/@types/node', ['src\\main.ts', '..', 'node_modules/@types/node']],
  ['ana@example.com, react@19, a lone @ and "@" too', []],
])('%j mentions %j', (text, paths) => {
  expect(mentionedPaths(text)).toEqual(paths);
});

test('any name that is completed is read back as it is', async () => {
  const { cwd, write, tab } = chatIn([], { maxAge: 0 });
  const ending = fc.string({ unit: fc.constantFrom(...'a .,"\'`()[]\\@é'), maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(ending, fc.constantFrom('see @x|', '(@x|).', '@"x|', "'@x|'"), async (end, line) => {
      write(`x${end}`);
      const completed = await tab(line).finally(() => rmSync(join(cwd, `x${end}`)));
      expect(mentionedPaths(completed.replace('|', ''))).toEqual([`x${end}`]);
    }),
  );
});
