import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { command, createRecordingUi } from '@virgule/store';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { app } from './app.js';

test('a command is named by its path; links are followed, and other files are left alone', async () => {
  const { root, session, shown } = app({
    'project/git/my notes.MD': 'x',
    'project/größe.toml': 'prompt = "x"',
    'project/.hidden.md': 'x',
    'project/a.md~': 'x',
    'elsewhere/linked.md': 'x',
  });
  symlinkSync(join(root, 'elsewhere'), join(root, 'project/team'));
  symlinkSync(join(root, 'project'), join(root, 'project/loop'));
  execFileSync('mkfifo', [join(root, 'project/pipe.md')]);
  const own = session.commands().filter(({ category }) => category === 'Your commands');
  expect([own.map(({ name }) => name).sort(), shown()]).toEqual([
    ['git:my-notes', 'größe', 'team:linked'],
    '',
  ]);
});

test('files are read again when they are added, changed and removed', async () => {
  const { root, run, write } = app({});
  expect(await run('/a')).toMatch(/^unknown-command/);
  for (const [file, text] of [
    ['user/a.md', 'one'],
    ['user/a.md', 'two'],
    ['project/a.md', 'six'],
  ]) {
    write(file, text);
    expect(await run('/a')).toBe(text);
  }
  rmSync(join(root, 'project'), { recursive: true });
  expect(await run('/a')).toBe('two');
});

test("no file shadows the app's commands, aliases, built-in commands or those added later", async () => {
  const files = Object.fromEntries(
    ['note', 'n', 'help', 'late', 'own'].map((name) => [`project/${name}.md`, 'file']),
  );
  const { run, store, session, shown } = app(files);
  expect(await run('/late')).toBe('file');
  store.add(command({ name: 'late', run: () => 'store' }));
  session.add(command({ name: 'own', hidden: true, run: () => 'session' }));
  expect(shown().split('\n')).toEqual(
    ['help', 'n', 'note'].map(
      (name) => `/project/${name}.md is not used: the app has its own command "${name}".`,
    ),
  );
  expect([
    await run('/note x'),
    await run('/n x'),
    await run('/help'),
    await run('/late'),
    await run('/own'),
  ]).toMatchObject([{ text: 'x' }, { text: 'x' }, { commands: expect.any(Array) }, 'store', 'session']);
  expect([await run('/note'), await run('/late stray')]).toEqual([
    expect.stringMatching(/^missing-argument/),
    expect.stringMatching(/^extra-argument/),
  ]);
});

test.each([
  ['a.md', '---\ndescription: x\nBody', ':1: The front matter is never closed.'],
  ['a.md', '---\ndescription: x\ndescription: y\n---\nx', ':3: The front matter is not valid YAML'],
  ['a.md', '---\nmodel: x\ndescription: "open\n---\nx', ':3: The front matter is not valid YAML'],
  ['a.md', '\n\n---\nrun: 7\n---\nx', ':4: "run" must list command lines.'],
  ['a.md', '---\n- a\n---\nx', ':2: The front matter must be lines of'],
  ['a.md', '---\nargs: &a\n  b: *a\n---\nx', ':3: The front matter cannot be read'],
  [
    'a.md',
    '---\nargs:\n  a: { type: string }\n  b: { type: int }\n---\nx',
    ':4: "int" is not a JSON Schema type.',
  ],
  ['a.md', '---\nargs:\n  a: string\n---\nx', ':3: The argument "a" needs a JSON Schema.'],
  ['a.md', '---\nargs:\n  a: { pattern: "(" }\n---\nx', ':3: The pattern of "a"'],
  ['a.md', '---\nrun:\n  - say x\n  - say a: b\n---\n', ':4: A line of "run" must be text.'],
  ['a.md', '---\nrun:\n  - !ls\n---\n', ':3: The front matter is not valid YAML'],
  ['a.md', '\n', ':1: It has no text to send'],
  ['a.md', Buffer.from([0, 0, 0, 1]), ' holds binary data'],
  ['a.toml', 'description = "x"\nprompt = oops', ':2: This is not valid TOML'],
  ['a.toml', 'description = "x"', ':1: It has no "prompt".'],
  ['a.toml', '\nprompt = ["x"]', ':2: "prompt" must be text.'],
])('%s holding %j costs only itself, and is reported once', async (file, content, message) => {
  const { run, write, shown } = app({ [`project/${file}`]: content, 'project/good.md': 'good' });
  expect(await run('/good')).toBe('good');
  write('project/other.md', 'other');
  expect(await run('/a words')).toContain(`/project/${file}${message}`);
  expect(shown().split('\n')).toEqual([expect.stringContaining(`/project/${file}${message}`)]);
  write(`project/${file}`, 'prompt = "mended"');
  expect(await run('/a')).toContain('mended');
});

test('a misspelt key and two files with one name are remarked on, to each session', async () => {
  const { run, shown, store } = app({
    'project/a.md': '---\ndescripton: x\n---\nmd',
    'project/a.toml': 'prompt = "toml"',
  });
  expect([await run('/a'), shown()]).toEqual([
    'md',
    '/project/a.md:2: The key "descripton" is not used.\n/project/a.toml is not used: /project/a.md has the same name.',
  ]);
  const ui = createRecordingUi();
  await store.session({ ui }).execute('/a');
  expect(ui.blocks).toHaveLength(2);
});

test('the limits can be set, and are refused by name', async () => {
  const files = { 'project/a.md': '12345', 'project/b.md': '123456', 'project/c.md': 'x' };
  const { run, shown } = app(files, { limits: { fileSize: 5, files: 2 } });
  expect([await run('/a'), await run('/b')]).toEqual([
    '12345',
    'limit: /project/b.md is larger than the file size limit of 5 bytes.',
  ]);
  expect(shown()).toContain('/project has more entries than the limit of 2 files');
});

test('a description and a body come back whole from either format', async () => {
  const { write, run, session } = app({});
  const prose = fc
    .string({ unit: 'grapheme', maxLength: 30 })
    .map((text) => `a${text.replace(/[$\s{]/g, ' ')}z`);
  await fc.assert(
    fc.asyncProperty(
      prose,
      fc.array(fc.oneof(prose, fc.constantFrom('---', '', '"""'))),
      async (about, lines) => {
        const body = ['first', ...lines, 'last'].join('\n');
        write(
          'project/a.md',
          `---\ndescription: ${JSON.stringify(about)}\nargument-hint: [${about}] [b]\n---\n${body}\n`,
        );
        write('project/b.toml', `description = ${JSON.stringify(about)}\nprompt = ${JSON.stringify(body)}\n`);
        expect([await run('/a'), await run('/b')]).toEqual([body, body]);
        expect([session.help('a').topic, session.help('b').topic]).toMatchObject([
          { summary: about, usage: `/a [${about}] [b]` },
          { summary: about },
        ]);
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns / 3 },
  );
});

test('whatever a file holds, it becomes a command or is reported with a line that it has', async () => {
  const { write, session, ui } = app({ 'project/good.md': 'good' });
  const pieces = [
    '\n',
    '\n',
    '\n  ',
    '---\n',
    'args:',
    'run:',
    'description: ',
    'argument-hint: ',
    'prompt = ',
    '[args.a]',
    ' a: ',
    '{ type: string }',
    'type: object',
    'properties: ',
    '- ',
    '"x"',
    '"',
    '[',
    ']',
    '&a ',
    '*a',
    '$1',
    '{{a}}',
    '__proto__: ',
    '7',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  let count = 0;
  await fc.assert(
    fc.property(texts, fc.boolean(), (text, isToml) => {
      const file = isToml ? 'b.toml' : 'a.md';
      const content = isToml ? `# ${count++}\n${text}` : `---\n# ${count++}\n${text}\n---\nBody`;
      ui.blocks.length = 0;
      write(`project/${file}`, content);
      const names = session.commands().map(({ name }) => name);
      const lines = ui.blocks.map(({ error }) => Number(/\.(?:md|toml):(\d+): /.exec(error.message)?.[1]));
      expect(names).toContain('good');
      expect(names.includes(file[0]) || lines.length === 1).toBe(true);
      expect(lines.filter((line) => !(line >= 1 && line <= content.split('\n').length))).toEqual([]);
    }),
  );
});
