import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { command, mode, route } from '../src/index.js';
import { echo, shell } from './shell.js';

const sql = { onText: (text) => `ran ${text}`, isComplete: (text) => text.endsWith(';'), language: 'sql' };

describe('isComplete', () => {
  test('is asked about text, and never about a command or an empty line', () => {
    const { session } = shell([echo('tables')], sql);
    const lines = ['select 1', 'select 1\n/tables', 'select\n1;', '/tables', '/nope', ''];
    expect(lines.map((line) => session.isComplete(line))).toEqual([false, false, true, true, true, true]);
    expect(session.inspect('select 1')).toMatchObject({ unfinished: true, language: 'sql' });
    expect(session.inspect('select 1;')).toMatchObject({ problems: [], language: 'sql' });
    expect(session.inspect('/tables').language).toBeUndefined();
  });

  test('keeps unfinished text from the handler, unless a command sends it', async () => {
    const send = command({ name: 'send', run: (_, ctx) => ctx.sendText('select 2') });
    const { run, error } = shell([send], sql);
    expect(await error('delete from t')).toMatchObject({
      code: 'syntax',
      message: 'The statement is unfinished.',
      exitCode: 2,
    });
    expect([await run('select\n1;'), await run('/send')]).toEqual(['ran select\n1;', 'ran select 2']);
  });

  test.each([
    ['mode', mode, '/db'],
    ['route', route, '@db'],
  ])('of a %s holds while that is entered', async (_, scope, line) => {
    const { session, run } = shell([scope({ name: 'db', ...sql })], { onText: () => 'chat' });
    expect(session.isComplete('select 1')).toBe(true);
    await run(line);
    expect(session.inspect('select 1')).toMatchObject({ unfinished: true, language: 'sql' });
    await run('exit');
    expect(await run('select 1')).toBe('chat');
  });

  test('that throws refuses the text with its error', async () => {
    const isComplete = () => {
      throw new Error('Unbalanced.');
    };
    const { session, error } = shell([], { ...sql, isComplete });
    expect([session.isComplete('a)'), (await error('a)')).message]).toEqual([true, 'Unbalanced.']);
  });
});

describe('textFromArgv', () => {
  const globalFlags = { json: t.boolean(), key: t.string().secret() };
  const start = () => shell([echo('tables')], { ...sql, textFromArgv: true }, { globalFlags });

  test.each([
    [['select 1'], 'ran select 1'],
    [['explain', "it's", '"so"'], `ran explain it's "so"`],
    [['"quoted"'], 'ran "quoted"'],
    [['--json', 'select', '-1', '--key', 'k'], 'ran select -1'],
    [['--', 'tables', '--json'], 'ran tables --json'],
    [['/etc/hosts', 'is', 'odd'], 'ran /etc/hosts is odd'],
    [['tables'], { ran: 'tables' }],
    [['/tables'], { ran: 'tables' }],
    [['/tabels'], 'unknown-command'],
    [['--jsno', 'select 1'], 'unknown-argument'],
  ])('%j gives %j', async (argv, result) => {
    expect(await start().run(argv)).toEqual(result);
  });

  test('global flags are read, and are no part of the line that listeners hear', () => {
    const { globals, masked, words } = start().session.inspect(['--key', 'hunter2', 'select 1', '--json']);
    expect([globals, masked]).toEqual([{ key: 'hunter2', json: true }, 'select 1']);
    expect(words.map(({ role }) => role)).toEqual(['flag', 'value', 'text', 'flag']);
  });

  test("a shell still completes commands' names", () => {
    expect(JSON.stringify(start().session.expected(['tab']).offers)).toContain('tables');
  });

  test('is off by default', async () => {
    expect(await shell([], sql).run(['select 1;'])).toBe('unknown-command');
  });
});

describe('ui.page', () => {
  const long = command({ name: 'long', run: (_, { ui }) => ui.page('rows').then(() => 'value') });

  test.each([
    ['has no pager', undefined, 'rows'],
    ['declines', async () => false, 'rows'],
    ['pages it', async () => true, ''],
  ])('is heard once where the Ui %s', async (_, page, shown) => {
    const { session, ui } = shell([long]);
    const heard = [];
    session.on('output', ({ block }) => heard.push(block));
    await session.submit('/long', { ui: Object.assign(ui, { page }) });
    expect([ui.text, heard]).toEqual([shown, [{ type: 'text', text: 'rows' }]]);
  });

  test('starts no pager for a command whose value goes into a pipe', async () => {
    const { run, ui } = shell([long, command({ name: 'take', run: (_, { input }) => input })], {
      chaining: true,
    });
    const paged = [];
    ui.page = async (block) => paged.push(block) > 0;
    expect([await run('/long | take'), paged]).toEqual(['value', []]);
  });
});
