import { createRecordingUi } from '@virgule/store';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { app } from './app.js';

const macro = (lines, header = '') =>
  `---\n${header}run:\n${lines.map((line) => `  - ${JSON.stringify(line)}\n`).join('')}---\n`;

test('lines run in order, with or without the prefix, through modes and pipes', async () => {
  const { session, ui } = app({
    'project/a.md': macro(['/say one', 'config', 'show', 'exit', 'deploy x | length']),
  });
  expect(await session.submit('/a')).toEqual({ ok: true, value: 56 });
  expect(ui.blocks).toEqual([
    { type: 'text', text: 'one' },
    { type: 'value', value: 'inside' },
    { type: 'value', value: 56 },
  ]);
});

test('its output goes where it was sent, and its value into a pipe', async () => {
  const { session, ui } = app({ 'project/a.md': macro(['say one']), 'project/b.md': macro(['note x']) });
  const own = createRecordingUi();
  await session.execute('/a', { ui: own });
  await session.submit('/b | length');
  expect([own.text, ui.blocks]).toEqual(['one', [{ type: 'value', value: 26 }]]);
});

test('any value arrives as it was given, in a word, a flag, a list or a text', async () => {
  const header = 'args: { v: { type: string } }\n';
  const { session } = app({
    'project/word.md': macro(['deploy {{v}} "<$1>" --tags a,{{ v }}'], header),
    'project/text.md': macro(['note see {{v}}'], header),
  });
  const pieces = [
    '--force',
    '; exit',
    '| length',
    '"',
    "'",
    '\\',
    ' ',
    '\n',
    '$(1+1)',
    '{{v}}',
    '$1',
    'count=2',
    ',',
    '-h',
    '[1]',
    '!ls',
    '> f',
  ];
  const values = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(values, async (parts) => {
      const v = parts.join('');
      expect([await session.invoke('word', { v }), await session.invoke('text', { v })]).toEqual([
        { ok: true, value: { host: v, more: [`<${v}>`], tags: ['a', v], force: false, count: 1 } },
        { ok: true, value: { text: `see ${v}`, force: false } },
      ]);
    }),
  );
});

test('a value cannot name the command', async () => {
  expect(await app({ 'project/a.md': macro(['$1 x']) }).run('/a deploy')).toMatch(/^unknown-command: /);
});

test('a value is converted by the type that takes it; a list gives its items; what is left out is dropped', async () => {
  const header =
    'args:\n  type: object\n  properties: { n: { type: string }, tags: { type: array, items: { type: string } } }\n';
  const { run } = app({
    'project/a.md': macro(['deploy x {{tags}} --count={{n}} --tags={{tags}}'], header),
    'project/b.md': macro(['deploy $1 $2 $ARGUMENTS']),
  });
  expect(await run('/a 4 a,"b,c"')).toMatchObject({ count: 4, more: ['a', 'b,c'], tags: ['a', 'b,c'] });
  expect(await run('/a')).toMatchObject({ count: 1, more: [], tags: [] });
  expect(await run('/a four')).toBe('invalid-value: /project/a.md:6: "four" is not an integer.');
  expect(await run('/b "x y"')).toMatchObject({ host: 'x y', more: ['x y'] });
});

test('it stops at the first failure, which names its line once', async () => {
  const { session, shown } = app({
    'project/a.md': macro(['say one', 'b', 'say two']),
    'project/b.md': macro(['deploy']),
  });
  expect((await session.submit('/a')).error).toMatchObject({ code: 'missing-argument', exitCode: 2 });
  expect(shown()).toMatch(/^one\n\/project\/b\.md:3: [^\n]*host[^\n]*$/);
});

test('one that calls itself is stopped, and words that it has no place for are refused', async () => {
  const { run } = app({ 'project/a.md': macro(['a']) });
  expect(await run('/a')).toMatch(/^limit: \/project\/a\.md:3: .*64/);
  expect(await run('/a stray')).toMatch(/^extra-argument: /);
});

test('TOML has macros too, and a body is a macro’s help', async () => {
  const { run, session } = app({
    'project/a.toml': 'run = ["note {{args}}"]',
    'project/b.md': `${macro(['say x'])}Says x.\n`,
  });
  expect([await run('/a hi  there'), session.help('b').topic.summary]).toEqual([
    { text: 'hi  there', force: false },
    'Says x.',
  ]);
});
