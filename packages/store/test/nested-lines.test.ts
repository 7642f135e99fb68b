import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { command } from '../src/index.js';
import { echo, shell } from './shell.js';

const nesting = (line, options?) =>
  command({
    name: 'outer',
    async run(_, ctx) {
      await ctx.runLine(line, options);
      return 'own value';
    },
  });

test("ctx.runLine fills in a line's values, and what fills them is no syntax", async () => {
  const seen = [];
  const inner = command({
    name: 'inner',
    args: { text: t.string() },
    run: ({ text }) => void seen.push(text),
  });
  await shell([inner, nesting('inner $1', { fill: (text) => text.replace('$1', '--a b') })]).run('outer');
  expect(seen).toEqual(['--a b']);
});

test.each([
  ['prints', (_, ctx) => ctx.ui.print('inner text'), ['inner text']],
  ['is silent', () => {}, ['own value']],
])(
  "when a nested line %s, the command's own value is shown only if nothing else was",
  async (_title, run, shown) => {
    const { session, ui } = shell([echo('inner', { run }), nesting('inner')]);
    await session.submit('/outer');
    expect(ui.blocks.map((block) => block.text ?? block.value)).toEqual(shown);
  },
);

test('an error with no span is placed where its own command starts', async () => {
  const fail = echo('fail', { run: () => Promise.reject(new Error('No.')) });
  const { session, ui } = shell([echo('ok', { run() {} }), fail], { chaining: true });
  await session.submit('/ok && fail', { origin: 'a.txt:3' });
  expect(ui.blocks).toMatchObject([{ type: 'error', origin: 'a.txt:3:8' }]);
});
