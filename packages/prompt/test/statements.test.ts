import { mode } from '@virgule/store';
import { expect, test } from 'vitest';
import { gated, startPrompt } from './prompt.js';

const sql = {
  onText: (text, { ui }) => ui.print(`ran ${text}`),
  isComplete: (text) => text.endsWith(';'),
  language: 'sql',
};

test('Enter on an unfinished statement starts a new line, and the whole is one entry of the history', async () => {
  const added = [];
  const history = { load: async () => [], add: async (line) => void added.push(line) };
  const { press, shows, prints } = await startPrompt({ store: sql, history });
  press("select '{enter}{enter}/say{enter}");
  await shows({
    draft: "select '\n\n/say\n",
    hint: { kind: 'help', message: [{ text: 'The statement is unfinished.' }] },
  });
  press("';{enter}");
  await prints("ran select '\n\n/say\n';");
  press('{up}');
  await shows({ draft: "select '\n\n/say\n';" });
  expect(added).toEqual(["select '\n\n/say\n';"]);
});

test('Ctrl+C drops every line of it', async () => {
  const { press, prints, output } = await startPrompt({ store: sql });
  press('delete{enter}from t{enter}{ctrl+c}select 1;{enter}');
  await prints('ran select 1;');
  expect(output).toEqual(['app> select 1;', 'ran select 1;']);
});

test('lines that were entered ahead of their mode are joined, and an unfinished rest comes back as the draft', async () => {
  const { wait, release } = gated((ctx) => ctx.enter('db'));
  const { press, shows, prints } = await startPrompt({ commands: [wait, mode({ name: 'db', ...sql })] });
  press('/wait{enter}select{enter}{enter}1;{enter}select{enter}2');
  await shows({ draft: '2', queue: { length: 4 } });
  release();
  await prints('ran select\n\n1;');
  await shows({ draft: 'select\n2', busy: false, queue: { length: 0 } });
});

test('with nobody there, a statement waits for its later lines, and an unfinished last one is an error', async () => {
  const { prompt, shows, prints, output } = await startPrompt({ store: sql, view: { isAttended: false } });
  for (const text of ['select', '1;', 'delete']) {
    prompt.send({ action: 'run', text });
    await shows({ busy: false, queue: { length: text === '1;' ? 0 : 1 } });
  }
  prompt.close();
  await prints('The statement is unfinished.');
  expect(output.filter((line) => line.startsWith('ran'))).toEqual(['ran select\n1;']);
});

test("the view's highlighter colours text in its language, and leaves commands alone", async () => {
  const highlight = (text, language) => [
    { text: text.slice(0, 6), tone: language === 'sql' ? 'keyword' : 'error' },
    { text: text.slice(6) },
  ];
  const { prompt, now } = await startPrompt({ store: sql, view: { highlight } });
  prompt.setDraft('select\n1');
  expect(now().field.before).toEqual([{ text: 'select', tone: 'keyword' }, { text: '\n1' }]);
  prompt.setDraft('/say');
  expect(now().field.before).toEqual([{ text: '/say', tone: 'command' }]);
});

test('a highlighter that changes the text is ignored', async () => {
  const highlight = (text) => [{ text: text.trim(), tone: 'keyword' }];
  const { prompt, now } = await startPrompt({ store: sql, view: { highlight } });
  prompt.setDraft(' select');
  expect(now().field.before).toEqual([{ text: ' select' }]);
});

test('a pasted script runs its commands and statements in order', async () => {
  const { press, prints, output } = await startPrompt({ store: sql });
  press("{paste select '\n\n/say a\n';\n/say b\nselect 2;\n/say c\n}{enter}");
  await prints('said c');
  expect(output.filter((line) => !line.startsWith('app>'))).toEqual([
    "ran select '\n\n/say a\n';",
    'said b',
    'ran select 2;',
    'said c',
  ]);
});

test('without isComplete, a message is whole whatever its later lines start with', async () => {
  const { press, prints } = await startPrompt({ store: { onText: sql.onText } });
  press('{paste explain\n/say a}{enter}');
  await prints('ran explain\n/say a');
});
