import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { app } from './app.js';

const send = (content, line, file = 'a.md') => app({ [`project/${file}`]: content }).run(line);

describe('placeholders', () => {
  test.each([
    ['Fix $ARGUMENTS now', `/a it's 5" --wide | x`, `Fix it's 5" --wide | x now`],
    ['Fix {{args}}.', '/a', 'Fix .'],
    ['$2 then $1; all: $ARGUMENTS', '/a one "two words" --x', 'two words then one; all: one "two words" --x'],
    ['<$1>', '/a "two words"', '<two words>'],
    ['$0 $1 $ARGUMENTS[1]', '/a x y', 'x y y'],
    ['$1 costs $5, $10 or $1.50 {{other}}', '/a tea', 'tea costs $5, $10 or $1.50 {{other}}'],
    ['$1 and $2', "/a '$2 {{args}} $&' b", '$2 {{args}} $& and b'],
    ['Review this.', '/a src/a.ts', 'Review this.\n\nsrc/a.ts'],
    ['/deploy is not run', '/a', '/deploy is not run'],
  ])('%j with %j sends %j', async (body, line, sent) => {
    expect(await send(body, line)).toBe(sent);
  });
});

describe("other programs' files", () => {
  test.each([
    '[a] [b]',
    '[message]',
    '<file> [--all]',
    'add [id] | remove [id]',
    '{json}',
    '"quoted" or not',
    '*.ts: the files',
  ])('the hint %s is shown as it is written', (hint) => {
    const { session, shown } = app({ 'project/a.md': `---\nargument-hint: ${hint}\n---\nDo $ARGUMENTS` });
    expect([session.inspect('/a ').command.usage, shown()]).toEqual([`/a ${hint}`, '']);
  });

  test("Claude Code's keys load, and its shell snippets stay text", async () => {
    const { root, write, run, session, shown } = app({});
    const body = `Status: !\`touch ${join(root, 'ran')}\`\n\n---\nSee @README.md for $ARGUMENTS`;
    const header = `allowed-tools: Bash(git add:*), Bash(git status:*)\ndescription: Commit: with care\nargument-hint: "[message]"\nmodel: any`;
    write('project/git/commit.md', `---\n${header}\n---\n\n${body}\n`);
    expect(await run('/git:commit why')).toBe(body.replace('$ARGUMENTS', 'why'));
    expect(session.help('git:commit').topic).toMatchObject({
      summary: 'Commit: with care',
      usage: '/git:commit [message]',
      category: 'Your commands',
    });
    expect([existsSync(join(root, 'ran')), shown()]).toEqual([false, '']);
  });

  test("Gemini CLI's TOML loads, and its shell snippets stay text", async () => {
    const content =
      '# A comment\ndescription = "Find"\nprompt = """\nFind {{args}}\n!{grep -r {{args}} .}\n"""\n';
    expect(await send(content, '/a x; y', 'a.toml')).toBe('Find x; y\n!{grep -r x; y .}');
  });

  test.each([
    ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['a blank first line and no-break spaces', (text) => `\n${text.replace(': ', ':\u00a0')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('a file with %s reads alike', async (_, save) => {
    expect(await send(save('---\ndescription: x\n---\nCafé\n$1\n'), '/a b')).toBe('Café\nb');
    expect(await send(save('prompt = """\nCafé\n$1"""\n'), '/a b', 'a.toml')).toBe('Café\nb');
  });
});

describe('declared arguments', () => {
  const review = `---
args:
  file: { type: string, pattern: '\\.ts$', description: What to review }
  depth: { enum: [quick, deep], default: quick }
  limit: { type: integer, minimum: 1, default: 3 }
---
Review {{file}} ({{ depth }}), at most $3 notes. [$ARGUMENTS]`;

  test('are converted, checked and filled in', async () => {
    const { run } = app({ 'project/review.md': review });
    expect(await run('/review "my {{depth}}.ts" --limit 5')).toBe(
      'Review my {{depth}}.ts (quick), at most 5 notes. [my {{depth}}.ts quick 5]',
    );
    expect(await run('/review a.ts dep')).toMatch(/^invalid-value: "dep"/);
    expect(await run('/review a.js')).toMatch(/^invalid-value: /);
    expect(await run('/review')).toMatch(/^missing-argument: /);
  });

  test('give hints and completion', () => {
    const { session } = app({ 'project/review.md': review });
    expect(session.inspect('/review ').parameter).toMatchObject({
      key: 'file',
      description: 'What to review',
    });
    expect(session.inspect('/review a.ts ').parameter.choices).toEqual(['quick', 'deep']);
    expect(session.expected('/rev').offers[0].candidates).toContainEqual(
      expect.objectContaining({ value: 'review' }),
    );
  });

  test('may be one schema for an object, whose optional ones may be left out', async () => {
    const content =
      '---\nargs:\n  type: object\n  required: [a]\n  properties: { a: { type: number }, b: { type: string } }\n---\n{{a}}<{{b}}>';
    expect(await send(content, '/a 1.5')).toBe('1.5<>');
  });
});

test('the text passes through middleware, and its output goes where the command’s does', async () => {
  const calls = [];
  const { session, shown } = app(
    { 'project/a.md': 'Hello' },
    {
      middleware: [({ name, values }, next) => calls.push([name, values.text]) && next()],
      onText(text, { ui }) {
        ui.print(`Reply to ${text}`);
        return 'returned';
      },
    },
  );
  await session.submit('/a');
  expect([calls, shown(), session.inspect('/a').problems]).toEqual([
    [
      ['a', undefined],
      ['', 'Hello'],
    ],
    'Reply to Hello',
    [],
  ]);
});

test('an app with no text handler says so', async () => {
  expect(await app({ 'project/a.md': 'Hello' }, { onText: undefined }).run('/a')).toMatch(
    /^failed: .*no text handler/,
  );
});
