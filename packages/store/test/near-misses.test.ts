import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { group, mode } from '../src/index.js';
import { echo, shell } from './shell.js';

const offered = async (session, line) =>
  (await session.expected(line)).offers.flatMap(({ candidates = [] }) =>
    candidates.map(({ value }) => value),
  );

test('the last word of longer names suggests three of them', async () => {
  const { error } = shell(['aa', 'bb', 'cc', 'dd'].map((first) => echo(`${first} restart`)));
  expect((await error('restart')).details.candidates).toEqual(['aa restart', 'bb restart', 'cc restart']);
});

test("a mode's command is pointed to only from the start of a line", async () => {
  const { error } = shell([
    group({ name: 'db', commands: [echo('list'), mode({ name: 'edit', commands: [echo('save')] })] }),
    mode({ name: 'draw', commands: [echo('save')] }),
  ]);
  expect((await error('save')).message).toContain('It is in the');
  expect((await error('db save')).message).toBe('/db has no command "save".');
});

test('a wrong slot gives way to a shorter command, though it is not the only word given', async () => {
  const { run } = shell([
    echo('vm <id> size', { args: { id: t.int(), cpus: t.int() } }),
    echo('vm', { args: { words: t.rest(t.string()) } }),
  ]);
  expect(await run('vm web size 2')).toEqual({ ran: 'vm', words: ['web', 'size', '2'] });
});

test("a switch's --no- form is offered from --no on", async () => {
  const { session } = shell([echo('go', { flags: { color: t.boolean() } })]);
  expect(await offered(session, '/go --c')).not.toContain('--no-color');
  expect(await offered(session, '/go --no-c')).toContain('--no-color');
});

test('in a shell line, the word to complete starts after the !', async () => {
  const typed = shell([]).session.withShell({});
  expect(await typed.expected('!./ru')).toMatchObject({ from: 1, text: './ru' });
  expect(await typed.expected('!cat a')).toMatchObject({ from: 5, text: 'a' });
});

test("a mode's argument is its own, even where a group around it has a flag of that name", async () => {
  const edit = mode({
    name: 'edit',
    args: { file: t.string() },
    data: ({ values }) => values.file,
    run: (_, { data }) => data,
  });
  const db = group({ name: 'db', flags: { file: t.string().optional() }, commands: [edit] });
  const { run } = shell([db], { middleware: [(_, next) => next({ file: 'rewritten' })] });
  expect(await run('db edit a')).toBe('rewritten');
});

test('an alias is offered and suggested even where longer names go on from it', async () => {
  const { session, error } = shell([echo('remove', { aliases: ['delete item'] })]);
  expect(await offered(session, '/del')).toContain('delete');
  expect((await error('delte')).details.candidates).toEqual(['delete']);
});
