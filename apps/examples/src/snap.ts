// A small git-like tool. It keeps snapshots of files in .snap/, and reads its arguments as Unix tools do.
//
//   SNAP_AUTHOR=ana snap commit -m 'Fix a, b' -m 'A second paragraph' notes.txt logo.png
//   snap log -vv --grep fix typo
//   snap log 2 -- notes.txt
//   snap log -1 --format CSV > log.csv
//   snap cat 1 logo.png > old.png
//   snap restore --from 1 notes.txt logo.png old/
//   snap exec node --version
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { runCli } from '@virgule/cli';
import { t } from '@virgule/schema';
import { command, createStore, failure } from '@virgule/store';

interface Snapshot {
  readonly id: number;
  readonly author: string;
  readonly message: string;
  /** Each file's bytes in base64, by its path. */
  readonly files: Record<string, string>;
}

const folder = '.snap';

/** Newest first. */
function snapshots(): Snapshot[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .map((name): Snapshot => JSON.parse(readFileSync(join(folder, name), 'utf8')))
    .sort((a, b) => b.id - a.id);
}

/** The latest, unless an id is given. */
function snapshot(id?: number): Snapshot {
  const found = snapshots().find((one) => id === undefined || one.id === id);
  if (!found) throw failure(`There is no snapshot ${id ?? 'yet'}.`, { hint: 'snap commit makes one.' });
  return found;
}

function keyOf(path: string): string {
  const key = relative('.', path).replaceAll('\\', '/');
  if (key.startsWith('../') || isAbsolute(key)) throw failure(`${path} is outside this folder.`);
  return key;
}

function bytesOf({ id, files }: Snapshot, path: string): Buffer {
  const key = keyOf(path);
  if (!Object.hasOwn(files, key)) throw failure(`Snapshot ${id} has no file ${path}.`);
  return Buffer.from(files[key] as string, 'base64');
}

function checkOut(from: Snapshot, paths: readonly string[], into: string): void {
  for (const path of paths) {
    const [target, bytes] = [join(into, keyOf(path)), bytesOf(from, path)];
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
}

const commit = command({
  name: 'commit',
  summary: 'Keep a snapshot of some files',
  args: { paths: t.rest(t.path({ only: 'files' }), { min: 1 }) },
  flags: {
    message: t.list(t.string(), { min: 1 }).short('m').describe('One paragraph each time'),
    author: t.string().env('SNAP_AUTHOR'),
    dryRun: t.boolean().hidden(),
  },
  run({ paths, message, author, dryRun }) {
    const absent = paths.find((path) => !existsSync(path));
    if (absent !== undefined) throw failure(`There is no file ${absent}.`);
    const files = Object.fromEntries(paths.map((path) => [keyOf(path), readFileSync(path, 'base64')]));
    const made: Snapshot = {
      id: (snapshots()[0]?.id ?? 0) + 1,
      author,
      message: message.join('\n\n'),
      files,
    };
    if (dryRun) return `Would keep snapshot ${made.id}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${made.id}.json`), JSON.stringify(made), { flag: 'wx' });
    return `Kept snapshot ${made.id}`;
  },
});

const log = command({
  name: 'log',
  summary: 'List the snapshots',
  usage: 'snap log [flags] [id…] [-- path…]',
  args: { words: t.rest(t.string()).describe('Ids, and after -- the paths that a snapshot must hold') },
  flags: {
    verbose: t.count().short('v').describe('Add the author, then the files'),
    latest: t.boolean().short('1').describe('Show only the newest'),
    grep: t.list(t.string()).variadic().describe('Words that the message must have'),
    abbrev: t.int({ min: 1 }).optional().bare(8).describe('Cut each subject to this length'),
    format: t.choice(['text', 'csv'], { ignoreCase: true }).default('text'),
    csv: t.boolean().deprecated('Use --format csv.'),
  },
  conflicts: [['csv', 'format']],
  implies: { csv: { format: 'csv' } },
  run({ words, verbose, latest, grep, abbrev, format }, { call, ui }) {
    const ids = words.slice(0, call.valuesBeforeDashes);
    const paths = words.slice(ids.length).map(keyOf);
    const rows = snapshots()
      .filter(({ id }) => ids.length === 0 || ids.includes(String(id)))
      .filter(({ files }) => paths.every((path) => Object.hasOwn(files, path)))
      .filter(({ message }) => grep.every((word) => message.includes(word)))
      .slice(0, latest ? 1 : undefined)
      .map(({ id, message, author, files }) => {
        const [subject = ''] = message.split('\n');
        return [String(id), subject.slice(0, abbrev), author, Object.keys(files).join(' ')].slice(
          0,
          2 + verbose,
        );
      });
    for (const row of rows) {
      if (format === 'text') ui.print(row.join(' | '));
      else ui.write(`${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')}\r\n`);
    }
  },
});

const cat = command({
  name: 'cat',
  summary: 'Print a file as it was, byte for byte',
  args: { id: t.int(), path: t.path() },
  run: ({ id, path }, { ui }) => ui.write(bytesOf(snapshot(id), path)),
});

const from = t.int().optional().describe('The snapshot, if not the latest');

const restore = command({
  name: 'restore',
  summary: 'Copy files from a snapshot into a folder',
  args: { paths: t.rest(t.path(), { min: 1 }), into: t.path({ only: 'folders' }) },
  flags: { from },
  run: (values) => checkOut(snapshot(values.from), values.paths, values.into),
});

const exec = command({
  name: 'exec',
  summary: 'Run a program in a copy of a snapshot',
  passThrough: true,
  args: { program: t.string(), words: t.rest(t.string()) },
  flags: { from },
  async run({ program, words, from: id }, { ui }) {
    const chosen = snapshot(id);
    const cwd = mkdtempSync(join(tmpdir(), 'snap-'));
    try {
      checkOut(chosen, Object.keys(chosen.files), cwd);
      const { status, error } = await ui.handOver(() => spawnSync(program, words, { cwd, stdio: 'inherit' }));
      if (status !== 0) throw failure(error?.message ?? `${program} failed.`, { exitCode: status ?? 1 });
    } finally {
      rmSync(cwd, { recursive: true });
    }
  },
});

await runCli(
  createStore({ name: 'snap', version: '1.0.0', argv: 'gnu', commands: [commit, log, cat, restore, exec] }),
);
