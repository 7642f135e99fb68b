import { execFileSync } from 'node:child_process';
import { existsSync, linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';

const prompt = 'virgule>';

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container, an ended process may wait for ever to be collected.
    return !existsSync('/proc/self') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test('a to-do is back after a restart, as is the history, and search finds real matches', async () => {
  const { open, run } = project({ 'notes/a.txt': 'one\na needle here\n' });
  const first = open();
  await first.waitFor(prompt);
  first.enter('/todo add buy milk --priority high');
  await first.waitFor('Added 1: buy milk');
  first.enter('/search needle');
  await first.waitFor('notes/a.txt:2: a needle here');
  first.enter('/exit');
  expect(await first.exited).toEqual({ exitCode: 0, signal: 0 });

  const second = open();
  await second.waitFor(prompt);
  second.enter('/todo list');
  await second.waitFor(/high +buy milk/);
  second.type(keys.up.repeat(3));
  await second.waitFor(() => second.cursor().line.includes('/search needle '));
  expect(JSON.parse(run(['todo', 'list', '--json']).stdout)).toEqual([
    { id: 1, text: 'buy milk', priority: 'high', done: false },
  ]);
});

test('an open console sees what another adds, and completes its id', async () => {
  const { open, run } = project();
  const terminal = open();
  await terminal.waitFor(prompt);
  run(['todo', 'add', 'from elsewhere']);
  terminal.type('/todo done ');
  await terminal.waitFor('from elsewhere');
  terminal.type(keys.tab);
  await terminal.waitFor('/todo done 1');
  terminal.type(keys.enter);
  await terminal.waitFor('Done: from elsewhere');
});

test('an unclosed quote is pointed at, and the shell lives', async () => {
  const terminal = project().open();
  await terminal.waitFor(prompt);
  terminal.enter('/view "half');
  await terminal.waitFor('This quote is never closed.');
  terminal.type(keys.ctrl('u'));
  terminal.enter('/calc 40 + 2');
  await terminal.waitFor(/^42$/m);
});

test('Ctrl+C stops a search that shows its progress', async () => {
  const { open, cwd } = project({ 'big.txt': 'hay\n'.repeat(1_000_000) });
  for (let n = 0; n < 5000; n++) linkSync(join(cwd, 'big.txt'), join(cwd, `${n}.txt`));
  const terminal = open();
  await terminal.waitFor(prompt);
  terminal.enter('/search needle');
  await terminal.waitFor(/Searching.*files/);
  terminal.type(keys.ctrl('c'));
  await terminal.waitFor('Cancelled.');
  expect(terminal.text()).not.toContain('No file has');
});

test("Ctrl+C ends a script's whole process tree, even a child that left the group and ignores SIGTERM", async () => {
  const tree = `
    const stubborn = "process.on('SIGTERM', () => {}); console.log('pids', process.ppid, process.pid); setInterval(() => {}, 1000)";
    require('node:child_process').spawn(process.execPath, ['-e', stubborn], { detached: true, stdio: 'inherit' });`;
  const terminal = project({
    'tree.cjs': tree,
    'package.json': { scripts: { tree: 'node tree.cjs' } },
  }).open();
  await terminal.waitFor(prompt);
  terminal.enter('/run tree');
  await terminal.waitFor(/pids \d+ \d+/);
  const pids = /pids (\d+) (\d+)/.exec(terminal.text()).slice(1).map(Number);
  expect(pids.map(isRunning)).toEqual([true, true]);
  terminal.type(keys.ctrl('c'));
  await terminal.waitFor('Cancelled.');
  await terminal.waitFor(() => !pids.some(isRunning));
});

test('a scope that is named in argv is entered at a prompt', async () => {
  await project().open(['settings']).waitFor('virgule settings>');
});

test('Ctrl+C in the external editor ends the editor alone, and the draft is kept', async () => {
  const terminal = project().open([], { env: { VISUAL: `sh -c 'echo editing; exec sleep 60'` } });
  await terminal.waitFor(prompt);
  terminal.type(`/calc 40 + 2${keys.ctrl('x')}${keys.ctrl('e')}`);
  await terminal.waitFor('editing');
  terminal.type(keys.ctrl('c'));
  await terminal.waitFor('did not end well');
  terminal.type(keys.enter);
  await terminal.waitFor(/^42$/m);
});

test('the draft comes back after a recalled line has been edited', async () => {
  const terminal = project().open();
  await terminal.waitFor(prompt);
  terminal.enter('/calc 40 + 2');
  await terminal.waitFor(/^42$/m);
  terminal.type(`/todo add draft${keys.up}0`);
  await terminal.waitFor('/calc 40 + 20');
  terminal.type(keys.down);
  await terminal.waitFor(() => terminal.cursor().line.includes('/todo add draft '));
});

test.runIf(process.platform === 'linux')(
  'a line and Ctrl+D that are typed before the prompt both count',
  async () => {
    const terminal = project().open();
    terminal.type(`/calc 40 + 2\r${keys.ctrl('d')}`);
    expect((await terminal.exited).exitCode).toBe(0);
    expect(terminal.text()).toMatch(/^42$/m);
  },
);

test('the input has a border and a placeholder, and the status line follows the branch and the to-dos', async () => {
  const { open, cwd } = project();
  execFileSync('git', ['init', '--quiet', '--initial-branch=trunk'], { cwd });
  const terminal = open();
  await terminal.waitFor(/╭─+╮\n│ virgule> Try \/find.*│\n╰─+╯\n +project on trunk +0 open to-dos/);
  execFileSync('git', ['switch', '--quiet', '--create', 'other'], { cwd });
  terminal.enter('/todo add one');
  await terminal.waitFor(/project on other +1 open to-do$/);
});

test.each([40, 100])(
  'in %i columns, /find narrows the files, previews one in colour, and views it',
  async (columns) => {
    const files = {
      'a.txt': 'plain',
      'src/deep/thing.ts': 'const answer = 42;',
      'skip/thing.js': '',
      '.gitignore': 'skip',
    };
    const terminal = project(files).open([], { columns });
    terminal.enter('/find');
    await terminal.waitFor('3 of 3');
    terminal.type('thng');
    await terminal.waitFor(/1 of 3[\s\S]*❯ src\/deep\/thing\.ts[\s\S]*const answer = 42;/);
    expect(terminal.raw).toContain('\x1b[35mconst');
    terminal.enter('');
    await terminal.waitFor(/src\/deep\/thing\.ts\n1 │ const answer = 42;\n╭/);
  },
);

test('/edit hands the terminal to the editor', async () => {
  const { open, cwd, run } = project({ 'my notes.txt': 'old\n' });
  const terminal = open([], { env: { VISUAL: undefined, EDITOR: 'vim -u NONE -i NONE -n' } });
  terminal.enter('/edit "my notes.txt"');
  await terminal.waitFor(() => terminal.screen().includes('old\n~'));
  terminal.type(`Snew${keys.escape}:wq\r`);
  await terminal.waitFor(/my notes.txt"\n[\s\S]*╭/);
  expect(readFileSync(join(cwd, 'my notes.txt'), 'utf8')).toBe('new\n');
  expect(run(['edit', 'a']).stderr).toContain('edit needs a terminal');
  expect(run(['find']).stderr).toContain('showComponent needs a terminal');
});

test('a one-shot run loads no React', () => {
  const { run, home } = project();
  const loaded = (argv) => {
    const folder = join(home, argv[0]);
    run(argv, '', { NODE_V8_COVERAGE: folder });
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    const files = result.flatMap(({ url }) => (url.startsWith('file:') ? new URL(url) : []));
    return files.some((file) => readFileSync(file, 'utf8').includes('react.transitional.element'));
  };
  expect([loaded(['todo', 'list']), loaded(['find'])]).toEqual([false, true]);
});
