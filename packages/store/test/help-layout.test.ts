import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { command, group, mode, route, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

/** Rich text with each tone as a tag. */
const tagged = (text) =>
  [text]
    .flat()
    .map((piece) => (piece.tone && piece.text ? `<${piece.tone}>${piece.text}</>` : (piece.text ?? piece)))
    .join('');

async function shown(commands, line, options, sessionOptions) {
  const { run, ui } = shell(commands, options, sessionOptions);
  await run(line);
  return ui.blocks.flatMap(({ type, text, title, entries }) =>
    type === 'pairs'
      ? [`${title}:`, ...entries.map((entry) => entry.map(tagged).join(' | '))]
      : [tagged(text)],
  );
}

const plain = (lines) =>
  lines.map((line) => line.replace(/<(\/|accent|muted|strong)>/g, '').replace(/ \| $/, ''));

const deploy = echo('deploy', {
  aliases: ['ship', 'go'],
  summary: 'Send it out',
  description: 'At length.',
  examples: ['/deploy web', '/deploy api 2'],
  validators: [{ description: 'Not on Fridays.', check: () => true }],
  args: { app: t.string().describe('What to send'), count: t.int().default(1) },
  flags: { force: t.boolean().short('f'), region: t.choice(['eu', 'us']) },
  flagAliases: { force: ['yes'] },
});

test("a command's help has its parts in order, with an empty line between", async () => {
  expect(await shown([deploy], 'help deploy')).toEqual([
    '<strong>Usage: </>/deploy <app> [count] [--force] --region eu|us',
    '',
    'Send it out\n\nAt length.',
    '',
    'Arguments:',
    '<accent><app></> | What to send',
    '<accent>[count]</> | <muted>(integer; default: 1)</>',
    '',
    'Flags:',
    '<accent>-f, --yes, --force</> | ',
    '<accent>--region eu|us</> | <muted>(required)</>',
    '',
    '<strong>Rules</>\n  Not on Fridays.',
    '',
    '<strong>Examples</>\n  /deploy web\n  /deploy api 2',
    '',
    '<strong>Aliases: </>ship, go',
  ]);
});

const many = Array.from({ length: 21 }, (_, index) => `c${index}`);

test.each([
  [
    { flags: { color: t.boolean().default(true) } },
    '[--no-color]',
    '--color | (on by default; --no-color turns it off)',
  ],
  [{ flags: { outFile: t.path() } }, '--out-file <path>', '--out-file <path> | (required)'],
  [
    { flags: { maxCount: t.int().optional().describe('Most') } },
    '[--max-count <count>]',
    '--max-count <count> | Most (integer)',
  ],
  [{ flags: { env: t.pairs() } }, '[--env <key=value>]', expect.stringMatching(/^--env <key=value>/)],
  [{ flags: { note: t.string().default('') } }, '[--note <note>]', '--note <note> | (default: "")'],
  [{ flags: { key: t.choice(['a']).default('a').secret() } }, '[--key <key>]', '--key <key> | (secret)'],
  [{ args: { on: t.boolean().default(true) } }, '[on]', '[on] | (boolean; default: true)'],
  [{ args: { words: t.text() } }, '<words>', '<words>'],
  [{ args: { size: t.choice(['s', 'm']) } }, '<size>', '<size> | (s, m)'],
  [{ args: { size: t.choice(many) } }, '<size>', `<size> | (${many.slice(0, 20).join(', ')}, …)`],
  [{ args: { size: t.choice(many.slice(1)) } }, '<size>', `<size> | (${many.slice(1).join(', ')})`],
  [{ args: { all: t.rest(t.choice(['s', 'm'])) } }, '[all…]', '[all…] | (s, m)'],
  [{ args: { vars: t.pairs() } }, '[key=value…]', expect.not.stringContaining('default')],
])('a parameter in the usage line and in its row (%#)', async (declared, usage, row) => {
  const lines = plain(await shown([echo('go', declared)], 'go -h'));
  expect([lines[0], lines.at(-1)]).toEqual([`Usage: /go ${usage}`, row]);
});

const app = [
  deploy,
  echo('vm <id> start', { category: 'Machines', args: { id: t.int(), speed: t.int().optional() } }),
  echo('rename', { args: { theOldName: t.string(), theNewerName: t.string() } }),
  group({ name: 'db', category: 'Data', summary: 'Data', commands: [echo('query', { default: true })] }),
  group({ name: 'big', commands: many.slice(0, 9).map((name) => echo(name)) }),
  mode({ name: 'edit', commands: [echo('undo')] }),
  route({ name: 'far' }),
  setting({ name: 'volume', type: t.int().describe('How loud'), initial: 1 }),
];

test('the overview lists commands by category, with as much of each usage as is short', async () => {
  const lines = await shown(app, 'help');
  expect(lines[1]).toBe('<accent>/deploy</><muted> <app> [count]</> | Send it out');
  expect(plain(lines).slice(2)).toEqual([
    '/rename …',
    '/big <command>',
    '/edit [command]',
    '@far [command]',
    '/set | List the settings, or show or change one',
    '',
    'Machines:',
    '/vm <id> start [speed]',
    '',
    'Data:',
    '/db <command> | Data',
    '/db query',
    '',
    'Built in:',
    '/help [topic…] | List the commands, explain one, or search them',
    '/exit | Leave the mode, or at the top end the session',
  ]);
});

test("in argv it has the app's name and global flags, and nothing to leave", async () => {
  const about = { version: '1.2', summary: 'Does things', userAliases: true };
  const globalFlags = { json: t.boolean().describe('As JSON') };
  const overview = [
    '<strong>app</> 1.2: Does things',
    '',
    '<strong>Usage: </>app <command> [arguments] [flags]',
    '',
    'Commands:',
    '<accent>go</> | ',
    '',
    'Built in:',
    '<accent>help</><muted> [topic…]</> | List the commands, explain one, or search them',
    '',
    'Global flags:',
    '<accent>--json</> | As JSON',
  ];
  expect(await shown([echo('go')], ['--help'], about, { globalFlags })).toEqual(overview);
  expect(await shown([echo('go')], ['help'], about, { globalFlags })).toEqual(overview);
  expect(await shown([echo('go')], ['go', '-h'], about, { globalFlags })).toEqual([
    '<strong>Usage: </>app go',
  ]);
  expect((await shown([], ['help']))[0]).toBe('<strong>app</>');
});

test.each([
  ['db -h', ['Usage: /db <command>', '', 'Data', '', 'Commands:', '/db query']],
  ['help edit', ['Usage: /edit [command]', '', 'Commands:', '/edit undo']],
  ['help far', expect.arrayContaining(['Usage: @far [command]', '/rename …'])],
  ['help set', expect.arrayContaining(['Usage: /set', '/set volume [value] | How loud'])],
  ['help REN', ['Commands:', '/rename …']],
  ['help length send', ['Commands:', '/deploy <app> [count] | Send it out']],
  ['help ?', expect.arrayContaining([expect.stringContaining('words to look for'), 'Aliases: ?'])],
])('%s', async (line, expected) => {
  expect(plain(await shown(app, line))).toEqual(expected);
});

test('a search that finds nothing suggests a name, and never repeats a secret', async () => {
  const { error } = shell([...app, echo('login', { args: { password: t.string().secret() } })]);
  expect(await error('help deplyo')).toMatchObject({
    code: 'unknown-command',
    message: `No command's name or help has "deplyo" in it.`,
    hint: 'Did you mean "deploy"?',
    details: { candidates: ['deploy'] },
  });
  expect(await error('help login hunter2')).toMatchObject({
    code: 'extra-argument',
    message: 'Give help the name of a command, without its values.',
  });
});

test("an author's usage line stands, and a raw command has a general one", () => {
  const { session } = shell([echo('own', { usage: 'own THING' }), command.raw({ name: 'raw', run() {} })]);
  expect(session.help('own').topic.usage).toBe('own THING');
  expect(session.help('raw').topic).toMatchObject({ usage: '/raw [words…] [--name value]…', parameters: [] });
});

test("a command in a scope has the scope's flags, rules and name in its description", () => {
  const rule = (description) => [{ description, check: () => true }];
  const query = echo('query', { aliases: ['q'], validators: rule('Own.'), tool: { readOnly: true } });
  const inner = group({
    name: 'sql',
    validators: rule('Inner.'),
    commands: [query, echo('drop', { tool: true })],
  });
  const db = group({
    name: 'db',
    flags: { host: t.string() },
    validators: rule('Outer.'),
    commands: [inner],
  });
  const { session } = shell([db, mode({ name: 'edit' })]);
  expect(session.help('db sql query').topic).toMatchObject({
    aliases: ['db sql q'],
    usage: '/db sql query --host <host>',
    rules: ['Outer.', 'Inner.', 'Own.'],
    parameters: [{ key: 'host', kind: 'scope-flag', required: true, secret: false }],
  });
  expect(session.commands().map(({ name, tool }) => [name, tool])).toEqual([
    ['help', undefined],
    ['exit', undefined],
    ['db sql query', { readOnly: true }],
    ['db sql drop', {}],
  ]);
});

test('set lists the settings in a table, and shows one', async () => {
  const { run, ui } = shell([
    ...app,
    setting({ name: 'token', summary: 'Lets you in', type: t.string().secret(), initial: 'hunter2' }),
    setting({ name: 'tags', type: t.json().optional() }),
  ]);
  for (const line of ['set', 'set tags [1]', 'set token']) await run(line);
  expect(ui.blocks).toEqual([
    {
      type: 'table',
      columns: ['Setting', 'Value', 'About'],
      rows: [
        ['volume', '1', 'How loud'],
        ['token', '***', 'Lets you in'],
        ['tags', '', ''],
      ],
    },
    { type: 'text', text: ['tags = ', { text: '[1]', tone: 'accent' }] },
    { type: 'text', text: ['token = ', { text: '***', tone: 'accent' }] },
  ]);
});
