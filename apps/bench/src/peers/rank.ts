import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cached, complete } from '@virgule/completers';
import { mentions } from '@virgule/completers/node';
import { walkFiles } from '@virgule/files/walk';
import { type Type, t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import fuzzysort from 'fuzzysort';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { type Contender, interleave, type Rounds, range } from '../harness/sample.js';

const verbs = `create delete update restart inspect export import rotate attach detach
  publish archive migrate resize verify suspend resume connect monitor upgrade`.split(/\s+/);
const nouns = `account backup bucket cluster database domain firewall gateway image instance
  keypair listener message network object pipeline policy queue replica router schedule secret
  service snapshot storage subnet template tenant token trigger user volume webhook worker zone`.split(/\s+/);

const nth = (words: readonly string[], index: number): string => words[index % words.length] as string;

/** Names such as `rotate-gateway-token-17`, all different, in a scattered order that is the same in every run. */
const names = range(100_000, (index) => {
  const n = (index * 7919) % 100_000;
  const [first, second] = [Math.floor(n / verbs.length), Math.floor(n / verbs.length / nouns.length)];
  return [nth(verbs, n), nth(nouns, first), nth(nouns, second), second].join('-');
});

/** Words that start names, words within names, and two that leave letters out. */
const words = [...verbs.slice(0, 8), ...nouns.slice(2, 10), 'createback', 'resizevol'];
/** As many as the prompt asks for. */
const limit = 200;

/** Gives the best names for what has been typed. */
type Key = (query: string) => Promise<readonly string[]> | readonly string[];
/** Starts with nothing indexed, and gives the function for keys once it has answered `query` from all the names. */
type Start = (query: string) => Promise<Key>;

/** In milliseconds of processor time, so that waiting between keys does not count, and collecting garbage does. */
async function cost<T>(work: () => T | Promise<T>): Promise<[number, T]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [(user + system) / 1000, result];
}

const fits = (name: string, query: string): boolean => new RegExp([...query].join('.*')).test(name);

function check(word: string, query: string, best: readonly string[]): void {
  const isWhole = query === word && names.some((name) => name.includes(word));
  assert.equal(new Set(best).size, limit, `"${query}" gave ${best.length} names.`);
  for (const name of best)
    assert(isWhole ? name.includes(word) : fits(name, query), `"${query}" gave ${name}.`);
}

/** A round starts afresh, and then types every word. The time of a key is a mean, so each word's dear first keys count. */
function typing(start: Start): Contender<{ first: number; key: number }> {
  const keys = words.flatMap((word) =>
    range(word.length, (index) => ({ word, query: word.slice(0, index + 1) })),
  );
  return async () => {
    const [first, press] = await cost(() => start('z'));
    const answers: (readonly string[])[] = [];
    const [time] = await cost(async () => {
      for (const { query } of keys) answers.push(await press(query));
    });
    for (const [index, { word, query }] of keys.entries()) check(word, query, answers[index] ?? []);
    return { first, key: time / keys.length };
  };
}

/** All that the prompt asks of a session for a key: to check the line, and to complete it. */
function keysAt(lead: string, options: Omit<Parameters<typeof createStore>[0], 'name'>): Key {
  const session = createStore({ name: 'bench', ...options }).session();
  return async (query) => {
    session.inspect(lead + query, lead.length + query.length);
    return (await complete(session, lead + query)).items.map(({ value }) => value);
  };
}

function inArgument(name: Type<string>): Start {
  return async (query) => {
    const press = keysAt('/open ', { commands: [command({ name: 'open', args: { name }, run() {} })] });
    await press(query);
    return press;
  };
}

/** A long walk answers early with a part of the files, so keys are pressed until the last file has come. */
function inMentions(cwd: string, lastFile: string): Start {
  return async (query) => {
    const completeText = mentions({ cwd, maxAge: Infinity });
    const press = keysAt('see @', { commands: [], onText() {}, completeText });
    while ((await press(lastFile))[0] !== lastFile) await sleep(100);
    await press(query);
    return press;
  };
}

/** A snapshot is what its manual calls fastest. It too narrows its search from key to key. */
function onFuzzysort(list: () => readonly string[] | Promise<readonly string[]>): Start {
  return async (query) => {
    const snapshot = fuzzysort.snapshot(await list());
    const press: Key = (typed) => fuzzysort.go(typed, snapshot, { limit }).map(({ target }) => target);
    await press(query);
    return press;
  };
}

/** Makes each name a file, in the folder of its first word, and gives the path that a walk comes to last. */
function writeFiles(folder: string): string {
  for (const verb of verbs) mkdirSync(join(folder, verb));
  const paths = names.map((name) => name.replace('-', '/'));
  for (const path of paths) writeFileSync(join(folder, path), '');
  return paths.sort().at(-1) as string;
}

async function listFiles(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for await (const path of walkFiles(folder)) paths.push(path.slice(folder.length + 1));
  return paths;
}

async function rowsFor(
  sources: Readonly<Record<string, Start>>,
  peer: Start,
  rounds: Rounds,
): Promise<Row[]> {
  const contenders = Object.entries({ ...sources, peer }).map(
    ([name, start]) => [name, typing(start)] as const,
  );
  const samples = await interleave(Object.fromEntries(contenders), rounds);
  const times = (name: string, kind: 'first' | 'key'): number[] =>
    samples[name]?.map((sample) => sample[kind]) ?? [];
  return Object.keys(sources).flatMap((source) => [
    ...compare(`a key among 100,000 names from ${source}`, times(source, 'key'), [
      { name: 'fuzzysort, from a snapshot', samples: times('peer', 'key'), atMost: 0.3 },
    ]),
    ...compare(`the first key among 100,000 names from ${source}`, times(source, 'first'), [
      { name: 'fuzzysort, with making its snapshot', samples: times('peer', 'first'), atMost: 1 },
    ]),
  ]);
}

export const rank: Benchmark = async ({ folder, pick }) => {
  const rounds = pick({ warmUp: 1, rounds: 5 }, { warmUp: 0, rounds: 1 });
  const inMemory = {
    'a list': inArgument(t.string().complete(names)),
    'a cached completer': inArgument(t.string().complete(cached(async () => names))),
    'a choice': inArgument(t.choice(names)),
  };
  const onDisk = { mentions: inMentions(folder, writeFiles(folder)) };
  return [
    ...(await rowsFor(
      inMemory,
      onFuzzysort(() => names),
      rounds,
    )),
    ...(await rowsFor(
      onDisk,
      onFuzzysort(() => listFiles(folder)),
      rounds,
    )),
  ];
};
