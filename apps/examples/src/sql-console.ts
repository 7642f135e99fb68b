// A SQLite console. Try: node apps/examples/dist/sql-console.js --database books.db
import { existsSync, writeFileSync } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { runCli } from '@virgule/cli';
import { identifiers } from '@virgule/completers';
import { defineConfig } from '@virgule/config';
import { t } from '@virgule/schema';
import { openState } from '@virgule/state';
import { command, createStore, failure } from '@virgule/store';

type Row = (string | null)[];
let db: InstanceType<typeof DatabaseSync>;
let mode: 'table' | 'list' | 'csv' | undefined;

const tokens = /'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|--.*|\/\*(?:[\s\S]*?\*\/|[\s\S]*)|\w+|\S/g;
const isInTrigger = (words: string[]): boolean =>
  /^create (temp\w* )?trigger/i.test(words.slice(0, 3).join(' ')) &&
  !/^;end$/i.test(words.slice(-2).join(''));

/** Cuts SQL at each semicolon that is outside strings, comments and triggers. `rest` is what follows the last. */
function split(sql: string): { statements: string[]; rest?: string } {
  const statements: string[] = [];
  const words: string[] = [];
  let start = 0;
  for (const { 0: token, index } of sql.matchAll(tokens)) {
    if (/^--|^\/\*.*\*\/$/s.test(token)) continue;
    if (words.length === 0) start = index;
    if (token !== ';' || isInTrigger(words)) words.push(token);
    else if (words.splice(0).length > 0) statements.push(sql.slice(start, index));
  }
  return { statements, rest: words.length > 0 ? sql.slice(start) : undefined };
}

/** A value as the sqlite3 shell prints it. Integers come as bigints, so a number is a REAL. */
function textOf(value: unknown): string | null {
  if (typeof value === 'number') return db.prepare("select printf('%!.15g', ?) as text").get(value).text;
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  return value === null ? null : String(value);
}

function query(sql: string, ...values: string[]): { columns: string[]; rows: Row[] } {
  try {
    const statement = db.prepare(sql);
    statement.setReturnArrays(true);
    statement.setReadBigInts(true);
    const rows = statement.all(...values).map((row: unknown[]) => row.map(textOf));
    return { columns: statement.columns().map(({ name }) => name), rows };
  } catch (error) {
    throw failure((error as Error).message);
  }
}

const list = (sql: string, ...values: string[]): string[] => query(sql, ...values).rows.map(String);
const tables = (): string[] =>
  list("select name from pragma_table_list where name not glob 'sqlite_*'").sort();
const columnsOf = (table: string): string[] => list('select name from pragma_table_info(?)', table);
const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const candidate = (name: string, summary: string) => ({
  value: /^[a-z_]\w*$/i.test(name) ? name : quoted(name),
  summary,
});
const csvField = (text: string | null): string =>
  text !== null && /^$|[^!-~]|["',]/.test(text) ? quoted(text) : (text ?? '');
const toCsv = (rows: Row[]): string => rows.map((row) => `${row.map(csvField).join(',')}\r\n`).join('');

const commands = [
  command({ name: 'tables', summary: 'List the tables and views', run: tables }),
  command({
    name: 'schema',
    summary: 'Show how a table was made, or all of them',
    args: { table: t.choice(tables).default('') },
    run({ table }, { ui }) {
      const sql = "select sql || ';' from sqlite_schema where sql not null and ? in ('', tbl_name)";
      return ui.page({ type: 'code', language: 'sql', text: list(sql, table).join('\n') });
    },
  }),
  command({
    name: 'mode',
    summary: 'Choose how rows are shown',
    args: { format: t.choice(['table', 'list', 'csv']) },
    run({ format }) {
      mode = format;
    },
  }),
  command({
    name: 'export',
    summary: "Save a query's rows as CSV",
    args: { file: t.path(), sql: t.text() },
    async run({ file, sql }, { ui }) {
      if (existsSync(file) && !(await ui.ask({ type: 'confirm', message: `Replace ${file}?` }))) return;
      const { columns, rows } = query(sql);
      writeFileSync(file, toCsv([columns, ...rows]));
      ui.print(`Rows saved to ${file}: ${rows.length}`, { tone: 'success' });
    },
  }),
];

const store = createStore({
  name: 'sql',
  prefix: '.',
  config: defineConfig({
    app: 'virgule-sql',
    fields: { database: t.path().default(':memory:').describe('The file to open') },
  }),
  commands,
  language: 'sql',
  textFromArgv: true,
  // The first test spares a long INSERT from being split again for each of its lines.
  isComplete: (sql) => (sql.includes(';') || !/^\s*\w/.test(sql)) && split(sql).rest === undefined,
  completeText: identifiers(() => [
    ...tables().map((table) => candidate(table, 'table')),
    ...tables().flatMap((table) => columnsOf(table).map((column) => candidate(column, `in ${table}`))),
  ]),
  async onText(sql, { ui }) {
    const { statements, rest } = split(sql);
    const format = mode ?? (ui.size ? 'table' : 'list');
    for (const statement of rest ? [...statements, rest] : statements) {
      const { columns, rows } = query(statement);
      if (format === 'csv') ui.write(toCsv(rows));
      else if (format === 'list') ui.write(rows.map((row) => `${row.join('|')}\n`).join(''));
      else if (columns.length > 0) await ui.page({ type: 'table', columns, rows });
    }
  },
});

await runCli(store, {
  history: openState({ app: 'virgule-sql' }).history(),
  renderer: async () => (await import('@virgule/terminal')).createRenderer(),
  setup(session) {
    // These two settings are the sqlite3 shell's.
    db = new DatabaseSync(session.config.database, {
      enableForeignKeyConstraints: false,
      enableDoubleQuotedStringLiterals: true,
    });
    session.on('exit', () => db.close());
  },
});
