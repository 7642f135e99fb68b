import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandFiles } from '@virgule/command-files';
import { loadConfig } from '@virgule/config';
import { t } from '@virgule/schema';
import { openState } from '@virgule/state';
import { createStore, type Outcome } from '@virgule/store';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { program } from '../harness/programs.js';
import { timed } from '../harness/sample.js';
import { duration } from '../harness/units.js';
import { echoStore } from './echo-store.js';

const MiB = 2 ** 20;
const longestWait = 1000;

/** Times an attempt, which must be refused with the code `limit` and a message that holds `name`. */
async function refusal(input: string, name: string, attempt: () => unknown): Promise<Row> {
  const [time, error] = await timed(async () => {
    try {
      const outcome = (await attempt()) as Outcome | undefined;
      return outcome?.ok === false ? outcome.error : undefined;
    } catch (thrown) {
      return thrown as { code?: string; message: string };
    }
  });
  assert(
    !error || error.message.includes(name),
    `The error for ${input} was: ${error?.message.slice(0, 300)}`,
  );
  const isLimit = error?.code === 'limit';
  const by = !error ? 'nothing' : isLimit ? name : `${name}, but as \`${error.code}\``;
  return { cells: [input, by, duration(time), duration(longestWait)], holds: isLimit && time <= longestWait };
}

/** Runs a small app as a process, and gives its first outcome, with all that it told the user as the message. */
function runApp(args: readonly string[], input?: Buffer): Outcome {
  const words = [program('team-virgule'), '--json', ...args];
  const { stdout, stderr } = spawnSync(process.execPath, words, { input, encoding: 'utf8', timeout: 15_000 });
  assert(stdout !== '', `The app reported nothing. ${stderr}`);
  const error = JSON.parse(stdout.split('\n')[0] as string)?.error;
  return error ? { ok: false, error: { ...error, message: stderr } } : { ok: true, value: undefined };
}

export const line: Benchmark = async ({ folder }) => {
  const session = echoStore().session();
  const name = `line limit of ${4 * MiB}`;
  const lineOf = (size: number): string => '/word '.padEnd(size, 'x');
  const [over, piped, script] = [
    lineOf(4 * MiB + 1),
    Buffer.from(lineOf(64 * MiB)),
    join(folder, 'long.txt'),
  ];
  writeFileSync(script, over);
  assert((await session.execute(lineOf(4 * MiB))).ok, 'A line at the limit was refused.');
  return [
    await refusal('a line of 4 MiB and one character', name, () => session.execute(over)),
    await refusal('that line in a script (whole process)', name, () => runApp(['--script', script])),
    await refusal('a piped line of 64 MiB (whole process)', name, () => runApp([], piped)),
  ];
};

export const nesting: Benchmark = async ({ folder }) => {
  const session = echoStore().session();
  const name = 'nesting limit of 64';
  const nested = (depth: number, open = '[', close = ']'): string =>
    `${open.repeat(depth)}1${close.repeat(depth)}`;
  const deep = nested(100_000);
  const value: unknown = JSON.parse(deep);
  const stored = openState({ dir: folder }).document('deep');
  await stored.write('here');
  const file = join(folder, 'bench.json');
  writeFileSync(file, `{ "value": ${deep} }`);
  const config = { app: 'bench', fields: { value: t.json() }, file, cwd: folder, env: {} };
  const entered = (input: string, text: string) => refusal(input, name, () => session.execute(text));
  assert((await session.execute(`/json ${nested(64)}`)).ok, 'JSON at the limit was refused.');
  const rows = [
    await entered('a JSON argument 65 deep', `/json ${nested(65)}`),
    await entered('a JSON argument 100,000 deep', `/json ${deep}`),
    await entered('a list argument 100,000 deep', `/list ${deep}`),
    await entered('an expression 100,000 deep', `/word $${nested(100_000, '(', ')')}`),
    await refusal('a value 100,000 deep, to `invoke`', name, () => session.invoke('json', { value })),
    await refusal('a configuration file 100,000 deep', name, () =>
      loadConfig({ ...config, userFile: false }),
    ),
    await refusal('a document 100,000 deep, to write', name, () => stored.write(value)),
  ];
  writeFileSync(stored.path, readFileSync(stored.path, 'utf8').replace('"here"', deep));
  const typed = openState({ dir: folder }).document('deep', { schema: t.json() });
  return [
    ...rows,
    await refusal('a document 100,000 deep, to read', name, () => stored.read()),
    await refusal('the same, with a schema', name, () => typed.read()),
  ];
};

export const includes: Benchmark = async ({ folder }) => {
  const path = (depth: number): string => join(folder, `${depth}.txt`);
  for (let depth = 0; depth < 17; depth++) writeFileSync(path(depth), `source ${depth + 1}.txt\n`);
  writeFileSync(path(17), 'list\n');
  assert(runApp(['--script', path(1)]).ok, 'Scripts at the limit were refused.');
  return [
    await refusal('scripts included 17 deep (whole process)', 'limit of 16 script includes', () =>
      runApp(['--script', path(0)]),
    ),
  ];
};

export const document: Benchmark = async ({ folder }) => {
  const name = 'document size limit of 64 MiB';
  const stored = openState({ dir: folder }).document('large');
  const text = 'x'.repeat(MiB);
  const writing = (size: number) => () => stored.write(Array(size).fill(text));
  const reading = (size: number) => () => {
    truncateSync(stored.path, size);
    return stored.read();
  };
  await stored.write('kept');
  const rows = [
    await refusal('a document just over 64 MiB, to write', name, writing(64)),
    await refusal('a document of 1 GiB, to write', name, writing(1024)),
  ];
  assert.equal(await stored.read(), 'kept');
  return [
    ...rows,
    await refusal('a document of 64 MiB and one byte, to read', name, reading(64 * MiB + 1)),
    await refusal('a document of 1 GiB, to read', name, reading(1024 * MiB)),
  ];
};

export const commands: Benchmark = async ({ folder }) => {
  const storeOf = (dir: string) =>
    createStore({ name: 'bench', commands: [commandFiles({ dirs: [dir] })], onText: (text) => text });
  const [large, crowded] = [join(folder, 'large'), join(folder, 'crowded')];
  for (const dir of [large, crowded]) mkdirSync(dir);
  writeFileSync(join(large, 'huge.md'), 'text');
  truncateSync(join(large, 'huge.md'), 1024 * MiB);
  for (let n = 0; n < 20_000; n++) writeFileSync(join(crowded, `${n}.md`), 'text');
  const reported = async (): Promise<Outcome> => {
    const session = storeOf(crowded).session();
    let outcome: Outcome = { ok: true, value: undefined };
    session.on('error', ({ error }) => {
      if (outcome.ok) outcome = { ok: false, error };
    });
    await session.execute('/help');
    return outcome;
  };
  return [
    await refusal('a command file of 1 GiB', `file size limit of ${MiB}`, () =>
      storeOf(large).session().execute('/huge'),
    ),
    await refusal('a folder of 20,000 command files', 'limit of 1000', reported),
  ];
};
