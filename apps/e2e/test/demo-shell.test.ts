import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';

const plainApp = fileURLToPath(new URL('fixtures/system-shell.js', import.meta.url));
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

describe('in a script', () => {
  test("!line runs in the user's shell, in order, and leaves the script's own lines alone", () => {
    const lines = 'calc 1 + 1\n!echo "$0" $((1 + 2)); cat\ncalc 2 + 2\n!exit 7\ncalc 9 + 9';
    expect(project().run([], lines, { SHELL: 'bash' })).toEqual({
      status: 7,
      stdout: '2\nbash 3\n4\n',
      stderr: 'stdin:4:1: The shell ended with exit code 7.\n',
    });
  });

  test('> and >> take what a pipe would get, with no colour', () => {
    const { home, cwd, run } = project({ 'a.txt': 'one\n', 'out.txt': 'old text, and more of it' });
    run(['todo', 'add', 'milk']);
    const lines = 'todo list > out.txt\ncalc 1 + 1 >> out.txt\nsearch one a.txt > "~/my file"';
    expect(run([], lines, { FORCE_COLOR: '1' })).toEqual({ status: 0, stdout: '', stderr: '' });
    expect([read(cwd, 'out.txt'), read(home, 'my file')]).toEqual([
      `${run(['todo', 'list']).stdout}2\n`,
      'a.txt:1: one\n',
    ]);
  });

  test('| !program is fed the output, and need not read it all', () => {
    const { run } = project({ 'big.txt': 'line\n'.repeat(50_000) });
    expect(
      run([], 'calc 20 + 22 | !tr 4 x | rev\nset line-numbers off > /dev/null\nview big.txt | !head -1'),
    ).toEqual({
      status: 0,
      stdout: '2x\nline\n',
      stderr: '',
    });
  });

  test('a file outlives a command that fails, and no command runs for a file that cannot be written', () => {
    const { cwd, run, json } = project({ 'keep.txt': 'kept' });
    const { stderr } = run(
      ['--keep-going'],
      'veiw x > keep.txt\nview x > keep.txt\ntodo list > no/f\ntodo add x\ntodo remove 1 > .\ncalc 1 > /dev/full',
    );
    expect([read(cwd, 'keep.txt'), json('todo list').length]).toEqual(['kept', 1]);
    expect(stderr.match(/\S+ cannot be written.*/g)).toEqual([
      'no/f cannot be written: its folder does not exist.',
      '. cannot be written: it is a folder.',
      '/dev/full cannot be written: the disk is full.',
    ]);
  });

  test('bytes arrive exactly, the pipe limit is named, and a missing shell is too', () => {
    const { cwd, run } = project({}, plainApp);
    const { stderr } = run(['--keep-going'], 'bytes 3 > f\nbytes 11 | !cat\n!true', { SHELL: '/no/shell' });
    expect([...readFileSync(join(cwd, 'f'))]).toEqual([255, 255, 255]);
    expect(stderr).toMatch(/pipe limit of 10\.[\s\S]*The shell \/no\/shell could not be started/);
  });

  test('--check runs nothing, and --json keeps stdout for results', () => {
    const { cwd, run } = project();
    expect(run(['--check'], '!touch ran\nls > ran\nls >')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('stdin:3:4: ">" needs a file after it.'),
    });
    expect([existsSync(join(cwd, 'ran')), run(['--json'], '!echo hi')]).toEqual([
      false,
      { status: 0, stdout: 'null\n', stderr: 'hi\n' },
    ]);
  });

  test('--check refuses the shell in a sourced file as a run does, and allows it again afterwards', () => {
    const { run } = project({ inner: 'alias l = ls\n!touch ran\nls > ran\nls | !touch ran' });
    const faultsWith = (flag) =>
      run([flag], '!true\nsource inner\nl\n!true').stderr.match(/^\w+:\d+:\d+: .*/gm);
    const faults = faultsWith('--check');
    expect(faults.map((fault) => /^\w+:\d+/.exec(fault)[0])).toEqual(['inner:2', 'inner:3', 'inner:4']);
    expect(faultsWith('--keep-going')).toEqual([...faults, 'stdin:2:1: The script failed at inner:2.']);
  });
});

test('argv, aliases, sourced files, command files and values reach no shell', () => {
  const lines = ['!touch ran', 'ls > ran', 'ls | !touch ran'];
  const macro = (line) => `---\nrun: ${JSON.stringify([line])}\n---\n`;
  const { cwd, run } = project({
    script: lines.join('\n'),
    '.virgule/commands/by-source.md': macro('source script --keep-going'),
    '.virgule/commands/by-value.md': macro('ls $1 $2'),
    ...Object.fromEntries(lines.map((line, at) => [`.virgule/commands/m${at}.md`, macro(line)])),
  });
  const typed = ['m0', 'm1', 'm2', 'by-source', 'by-value ">" ran', 'alias x = ls > ran', 'x'];
  const { stderr } = run(['--keep-going'], typed.join('\n'));
  expect(stderr.match(/^stdin:\d/gm)).toEqual([1, 2, 3, 4, 5, 7].map((line) => `stdin:${line}`));
  expect(
    [['!touch ran'], ['ls', '>', 'ran'], ['ls', '|', '!touch', 'ran']].map((argv) => run(argv).status),
  ).toEqual([2, 2, 2]);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test('a macro in .virgule/commands runs, completes and is redirected; a bad file is named and costs nothing else', () => {
  const { cwd, run } = project({
    '.virgule/commands/bug.md':
      '---\ndescription: Note a bug\nargs:\n  title: { type: string }\nrun:\n  - todo add Fix {{title}} -p high\n  - todo list | count\n---\n',
    '.virgule/commands/bad.toml': '\nprompt = oops',
  });
  expect(run(['bug', '--', '-p low | x'])).toEqual({
    status: 0,
    stdout: 'Added 1: Fix -p low | x\n1\n',
    stderr: expect.stringMatching(/^\S+bad\.toml:2: This is not valid TOML[^\n]*\n$/),
  });
  run([], 'bug two > out');
  expect([read(cwd, 'out'), run(['__complete', 'fish', 'bu']).stdout]).toEqual([
    'Added 2: Fix two\n2\n',
    'bug\tNote a bug\n',
  ]);
});

describe.each([
  ['the plain prompt', plainApp, 'plain>'],
  ['the demo', undefined, 'virgule>'],
])('at %s', (_, program, prompt) => {
  test('the shell has the terminal and Ctrl+C, and history finds the lines', async () => {
    const { cwd, open } = project({}, program);
    const terminal = open([], { env: { SHELL: 'sh' } });
    const enter = async (line) => {
      await terminal.waitFor(
        () =>
          terminal.cursor().line.slice(0, terminal.cursor().column).endsWith(`${prompt} `) ||
          terminal.cursor().line === prompt,
      );
      terminal.enter(line);
    };
    await enter('!test -t 0 && echo $((40 + 2)) && read name && echo "<$name>"');
    await terminal.waitFor(/^42$/m);
    terminal.enter('typed');
    await terminal.waitFor('<typed>');
    // Without `exec`, dash puts off a Ctrl+C that comes while it starts `sleep`, until that has ended.
    await enter('!echo $((50 + 1)); exec sleep 100');
    await terminal.waitFor(/^51$/m);
    terminal.type(keys.ctrl('c'));
    await terminal.waitFor('Cancelled.');
    await enter('/history sleep > found; !echo $((60 + 1))');
    await terminal.waitFor(/^61$/m);
    expect(read(cwd, 'found')).toBe('!echo $((50 + 1)); exec sleep 100\n');
  });
});

test("a child's Ctrl+C that is heard after the child has ended is not taken for the prompt's", async () => {
  const terminal = project({}, plainApp).open();
  await terminal.waitFor('plain>');
  terminal.enter('/late');
  await terminal.waitFor(/It (was|carried)/);
  expect(terminal.text()).toContain('It carried on.');
});

test("at a terminal, run keeps a script's colours, and view lays Markdown out", async () => {
  const paint = `node -e "console.log(process.env.FORCE_COLOR ? '\\x1b[31mred\\x1b[0m' : 'plain')"`;
  const { open, run } = project({ 'package.json': { scripts: { paint } }, 'a.md': 'Some **bold** text' });
  const [painted, viewed] = [open(['run', 'paint']), open(['view', 'a.md'])];
  await Promise.all([painted.exited, viewed.exited]);
  expect([
    painted.text(),
    painted.emulator.buffer.active.getLine(0).getCell(0).getFgColor(),
    viewed.text(),
  ]).toEqual(['red', 1, 'Some bold text']);
  expect([run(['run', 'paint']).stdout, run(['view', 'a.md']).stdout]).toEqual([
    'plain\n',
    expect.stringContaining('**bold**'),
  ]);
});
