import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { command, createRecordingUi, failure, route, toolsOf } from '../src/index.js';
import { shell } from './shell.js';

/** A session with a shell that notes what it is asked to do. `@virgule/cli` tests the real one. */
function withShell(options = {}) {
  const words = { words: t.rest(t.string()) };
  const commands = [
    command({ name: 'say', tool: true, args: words, run: ({ words }) => words.join(' ') }),
    command({ name: 'note', args: { text: t.text() }, run: ({ text }) => text }),
    command({ name: 'size', run: (_, { input }) => input.length }),
    command({ name: 'login', args: { key: t.string().secret() }, run: () => 'in' }),
    command({
      name: 'fail',
      run(_, { ui, log }) {
        ui.print('half');
        log.warn('careful');
        throw failure('It failed.');
      },
    }),
    command({
      name: 'do',
      tool: true,
      args: { line: t.string() },
      run: async ({ line }, { session, runLine }) => void [await session.submit(line), await runLine(line)],
    }),
    route({ name: 'safe', allow: ['say'] }),
  ];
  const made = shell(commands, { chaining: true, userAliases: true, ...options });
  const done = [];
  const typed = made.session.withShell({
    run: async (line, { input }) => void done.push(input ? `${input} | ${line}` : line),
    async capture(file) {
      const ui = createRecordingUi();
      async function end() {
        const text = ui.blocks.map((block) => block.text ?? block.value).join();
        if (!file) return Buffer.from(text);
        done.push(`${text} ${file.append ? '>>' : '>'} ${file.path}`);
      }
      return { ui, end };
    },
  });
  return { ...made, typed, done };
}

test.each([
  [`  !ls "a | b > it's`, [`ls "a | b > it's`]],
  ['say a > "my file"; say b >> f && !cat f', ['a > my file', 'b >> f', 'cat f']],
  ['say abc | size | !sort | uniq > f', ['3 | sort | uniq > f']],
  ['say ">" a>b "!x" > f', ['> a>b !x > f']],
  ['note a > b | !c', []],
  ['fail > f || !echo', ['half > f', 'echo']],
  ['fail | !tail', ['half | tail']],
  ['fail && say a | !cat', []],
  ['@safe say a > f', ['a > f']],
])('%s does %j', async (line, expected) => {
  const { typed, done } = withShell();
  expect(typed.inspect(line).problems).toEqual([]);
  await typed.submit(line);
  expect(done).toEqual(expected);
});

test('it needs no chaining, and comes before the text handler', async () => {
  const { typed, done } = withShell({ chaining: false, onText: () => {} });
  for (const line of ['!ls', '/say a | b | !cat', '/say a > f', 'prose > f']) await typed.submit(line);
  expect(done).toEqual(['ls', 'a | b | cat', 'a > f']);
});

test('errors and logs stay on the screen, and a failure is the outcome', async () => {
  const { typed, ui } = withShell();
  expect([(await typed.submit('fail | !tail')).ok, ui.text]).toEqual([false, 'careful\nIt failed.']);
});

test.each([
  ['!', '"!" needs a command after it.', 0],
  ['say a | ! ', '"!" needs a command after it.', 8],
  ['say a >', '">" needs a file after it.', 6],
  ['say a >> ; say b', '">>" needs a file after it.', 6],
  ['> f', '">" needs a command before it.', 0],
  ['say a > my file', 'The command ends with the file after ">".', 11],
  ['say a > f | !cat', 'The command ends with the file after ">".', 10],
  ['say a > f; say b > "g', 'This quote is never closed.', 19],
])('%j is refused while it is typed, and nothing runs', async (line, message, start) => {
  const { typed, done } = withShell();
  expect(typed.inspect(line).problems).toMatchObject([{ message, span: { start } }]);
  expect([(await typed.submit(line)).error.message, done]).toEqual([message, []]);
});

test('the one parse gives its words their roles, masks secrets, and offers paths', () => {
  const { typed } = withShell();
  const line = 'login hunter2 > f && ! cat g';
  const { words, masked } = typed.inspect(line);
  expect(words.map(({ start, end, role }) => `${role} ${line.slice(start, end)}`).slice(2)).toEqual([
    'operator >',
    'value f',
    'operator &&',
    'operator !',
    'value cat g',
  ]);
  expect(masked).toBe('login *** > f && ! cat g');
  const offered = (text) => {
    const { from, offers } = typed.expected(text);
    return [from, offers[0].type?.info.kind, offers[0].write('a b')];
  };
  expect(['say a > ', 'say a >> fi', '!cat fi', 'say > f ; sa'].map(offered)).toMatchObject([
    [8, 'path', expect.stringContaining('a b')],
    [9, 'path', expect.stringContaining('a b')],
    [5, 'path', "'a b'"],
    [10, undefined, expect.anything()],
  ]);
});

test('middleware sees a shell line as the command "!", and can stop it', async () => {
  const seen = [];
  const { typed, done } = withShell({ middleware: [({ name, values }) => void seen.push([name, values])] });
  await typed.submit('!ls');
  expect([seen, done]).toEqual([[['!', { line: 'ls' }]], []]);
});

describe.each(['!ls', 'say a > f', 'say a | !cat'])('%s reaches no shell', (line) => {
  test('from execute, argv, invoke, a tool or a value', async () => {
    const { typed, session, done } = withShell();
    await session.submit(line);
    await typed.execute(line);
    await typed.submit(line.split(' '));
    await typed.submit([line]);
    await typed.invoke('do', { line });
    await toolsOf(typed).call('do', { line });
    await typed.submit(`do "${line}"`);
    expect(done).toEqual([]);
  });

  test('from an alias', async () => {
    const { typed, done } = withShell({ userAliases: { all: () => ({ x: `say; ${line}` }) } });
    expect([(await typed.submit('x')).error.message, done]).toEqual([
      'An alias cannot use the system shell.',
      [],
    ]);
  });

  test('inside a scope with an allow-list', async () => {
    const { typed, done } = withShell();
    await typed.submit(`@safe; ${line}`);
    await typed.submit('@safe');
    expect([(await typed.submit(line)).error.code, done]).toEqual(['not-allowed', []]);
  });
});
