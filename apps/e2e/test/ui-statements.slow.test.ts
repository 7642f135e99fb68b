// Statements of several lines, and the pager: at each prompt, in scripts and in one-shot runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';
import { fixture } from './ui-shell.js';

const app = (files = {}) => project(files, fixture('statements'));

describe.each(['terminal', 'ink', 'embedded', 'plain'])('at the %s prompt', (VIEW) => {
  test('a statement takes several lines, and a long output takes the pager', async () => {
    const terminal = app().open([], { env: { VIEW, PAGER: undefined, LESS: undefined } });
    const atPrompt = () => terminal.waitFor(() => /^│?app>\s*│?$/.test(terminal.cursor().line));
    const ran = (text) => terminal.text().split(`ran ${JSON.stringify(text)}`).length - 1;
    await atPrompt();
    terminal.type('delete\rfrom t');
    await terminal.waitFor('from t');
    terminal.type(keys.ctrl('c'));
    await atPrompt();

    const statement = "select '\n\n# a\n/rows 1\n';";
    terminal.enter(statement.replaceAll('\n', '\r'));
    await terminal.waitFor(() => ran(statement) === 1);
    await atPrompt();
    terminal.type(`${keys.up}\r`);
    await terminal.waitFor(() => ran(statement) === 2);
    expect(terminal.raw.includes('\x1b[35mselect')).toBe(VIEW !== 'plain');

    terminal.enter('/rows 3');
    await terminal.waitFor('row 3\npaged');
    terminal.enter('/rows 50000');
    await terminal.waitFor(() => terminal.screen().endsWith('row 23\n:'));
    expect(terminal.screen()).toMatch(/^row 1\n/);
    terminal.type('q');
    await atPrompt();
    terminal.enter('select 2;');
    await terminal.waitFor('ran "select 2;"');
    expect(terminal.text()).not.toContain('row 23');
  });
});

test('Ctrl+D in a statement at the plain prompt says that it was not run', async () => {
  const terminal = app().open();
  await terminal.waitFor('app>');
  terminal.enter('delete');
  await terminal.waitFor('...');
  terminal.type(keys.ctrl('d'));
  await terminal.exited;
  expect(terminal.text()).toContain('The statement is unfinished.');
});

describe('in a script', () => {
  const script = "# Skipped\n\ninsert '\n\n# kept\n/rows 1\n';\n/notes\na;\nb.\nexit\n/rows 1\n";
  const stdout = `${String.raw`ran "insert '\n\n# kept\n/rows 1\n';"`}\n${String.raw`ran "a;\nb."`}\nrow 1\npaged\n`;

  test("every line belongs to an open statement, by the store's rule or the mode's", () => {
    const { run } = app({ 'a.sql': script });
    const piped = run([], script.replaceAll('\n', '\r\n'));
    for (const result of [run(['--script', 'a.sql']), run(['source', 'a.sql']), piped])
      expect(result).toEqual({ status: 0, stdout, stderr: '' });
    expect(run(['--check'], script)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('an unfinished last statement is an error at its first line, for --check too', () => {
    const { run } = app({ 'a.sql': 'select\n1;\n\ndelete\nfrom t\n' });
    const stderr = expect.stringMatching(/^a\.sql:4:1:\s+The statement is unfinished\.\n$/);
    expect(run(['--script', 'a.sql'])).toEqual({ status: 2, stdout: 'ran "select\\n1;"\n', stderr });
    expect(run(['--script', 'a.sql', '--check'])).toEqual({ status: 2, stdout: '', stderr });
  });

  test('a statement is whole however many reads it takes', () => {
    const statement = `insert\n${'(1, 2, 3),\n'.repeat(30_000)};`;
    expect(app().run([], statement).stdout).toBe(`ran ${JSON.stringify(statement)}\n`);
  });

  test('the rest of a statement that is past the limit is never run', () => {
    const { stdout, stderr } = app().run(['--keep-going'], `a\n${'b'.repeat(30)}\ndrop;\n`, {
      LINE_LIMIT: '20',
    });
    expect([stdout, stderr]).toEqual(['', expect.stringContaining('line limit of 20')]);
  });

  test('a renderer gathers piped lines too', () => {
    const { stdout } = app().run([], 'select\n\n1;\ndelete\n', { VIEW: 'terminal' });
    expect(stdout).toMatch(/ran "select\\n\\n1;".*The statement is unfinished\./s);
  });
});

describe('in a one-shot run', () => {
  const shown = async (argv, env, { open } = app()) => {
    const terminal = open(argv, { env });
    await terminal.exited;
    return terminal.text();
  };

  test('argv reaches the text handler, beside global flags', () => {
    expect(app().run(['--quiet', 'select', '1']).stdout).toBe('ran "select 1"\n');
  });

  test('PAGER may have arguments, gets no colour, and is chosen by the rows that lines wrap to', async () => {
    const folder = app();
    expect(await shown(['rows', '8', '200'], { PAGER: `sh -c 'cat > "the page"'` }, folder)).toBe('paged');
    expect(readFileSync(join(folder.cwd, 'the page'), 'utf8')).toMatch(/^(row \d\.{195}\n){8}$/);
  });

  test.each(['no-such-pager', 'false', ''])('with PAGER=%j the output is shown', async (PAGER) => {
    expect(await shown(['rows', '30'], { PAGER })).toMatch(/^row 1\n.*row 30\npaged$/s);
  });

  test('a pipe gets the output, and no pager is started', () => {
    expect(app().run(['rows', '30'], '', { PAGER: 'true' }).stdout).toMatch(/^row 1\n.*row 30\npaged\n$/s);
  });
});
