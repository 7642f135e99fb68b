import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from './project.js';
import { keys } from './terminal.js';

const program = fileURLToPath(new URL('../../examples/dist/sql-console.js', import.meta.url));

const script = `-- It's a library; nothing more.
create table books (id integer primary key, title text, price real, note text);
create table sales (book references books, "sold on" text);
create trigger first_sale after insert on books begin
  insert into sales values (new.id, case when new.price > 5 then 'Monday' end);
end;

# A comment of the shell's
insert into books values (1, 'Dune; "the" first, book', 9.5, 'one

# two
.tables
three;
'), (2, 'Émile''s', 4, null), (3, '', 0.1 + 0.2, 'x');
insert into sales values (99, "no such book");
/* A comment;
.tables
*/
select * from books; select count(*) from sales; -- two on a line
select 2, 1, a.id, b.id from books a join books b on b.id = a.id + 1;
select 9007199254740993, 1e100, x'6869', null;
select * from sales where 0;
.mode csv
select * from books;
select * from sales
;
`;

function library() {
  const folder = project({}, program);
  const sqlite3 = (database, input) =>
    execFileSync('sqlite3', [database], { cwd: folder.cwd, env: folder.env, input, encoding: 'utf8' });
  return { ...folder, sqlite3 };
}

test('a script gives the same rows, and leaves the same database, as it does in sqlite3', () => {
  const { run, sqlite3 } = library();
  const expected = sqlite3('theirs.db', script);
  expect(expected).toContain('one\n\n# two\n.tables\nthree;\n');
  expect(run(['--database', 'ours.db'], script)).toEqual({ status: 0, stdout: expected, stderr: '' });
  expect(sqlite3('ours.db', '.dump')).toBe(sqlite3('theirs.db', '.dump'));
});

test('a statement may be an argument, and errors say where they are', () => {
  const { run } = library();
  expect(run(['select 6 * 7']).stdout).toBe('42\n');
  expect(run([], 'select 1;\nselect *\nfrom nothing_here;\nselect 2;\n')).toMatchObject({
    status: 1,
    stdout: '1\n',
    stderr: expect.stringMatching(/stdin:2:1:\s+no such table: nothing_here/),
  });
});

test('at a terminal it completes, highlights, pages and exports', async () => {
  const { open, sqlite3, cwd } = library();
  sqlite3('books.db', script);
  const terminal = open(['--database', 'books.db']);
  const onLine = (text) => terminal.waitFor(() => terminal.cursor().line.trim() === text);
  await onLine('sql>');
  terminal.type(`select max(b.pri)${keys.left}`);
  terminal.type(keys.tab);
  await onLine('sql> select max(b.price)');
  terminal.type(`${keys.ctrl('e')}\rfrom boo${keys.tab}`);
  await onLine('from books');
  expect(terminal.raw).toContain('\x1b[35mfrom');
  terminal.enter('b;');
  await terminal.waitFor(/max\(b\.price\).*9\.5/s);

  terminal.enter('.tables');
  await terminal.waitFor('books\nsales');
  terminal.enter('.schema sales');
  await terminal.waitFor('CREATE TABLE sales (book references books, "sold on" text);');

  terminal.enter("with n(i) as (select 1 union all select i + 1 from n limit 200) select 'n' || i from n;");
  await onLine(':');
  expect(terminal.screen()).not.toContain('n200');
  terminal.type('G');
  await terminal.waitFor(/n200.*\(END\)/s);
  terminal.type('q');
  await onLine('sql>');

  terminal.enter('.export out.csv select title, price from books');
  await terminal.waitFor('Rows saved to out.csv: 3');
  const csv = 'title,price\r\n"Dune; ""the"" first, book",9.5\r\n"Émile\'s",4.0\r\n"",0.3\r\n';
  terminal.enter('.export out.csv select 1');
  await terminal.waitFor('Replace out.csv?');
  terminal.enter('n');
  terminal.enter('delete from sales;');
  terminal.enter('.quit');
  expect((await terminal.exited).exitCode).toBe(0);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe(csv);
  expect(sqlite3('books.db', 'select count(*) from sales;')).toBe('0\n');
});
