import assert from 'node:assert/strict';
import UFuzzy from '@leeoniya/ufuzzy';
import { createRanker } from '@virgule/completers';
import fuzzysort from 'fuzzysort';
import type { Benchmark } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { type Contender, interleave, range } from '../harness/sample.js';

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
const limit = 10;

/** Gives the function that ranks each start of one word in turn. */
type Ranking = () => (query: string) => readonly string[];

const fits = (name: string, query: string): boolean => new RegExp([...query].join('.*')).test(name);

/** A round types every word. It gives the mean time of a key, so the dear first keys count in full. */
function typing(begin: Ranking): Contender {
  return () => {
    let time = 0;
    for (const word of words) {
      const rank = begin();
      const hasWhole = names.some((name) => name.includes(word));
      for (let length = 1; length <= word.length; length++) {
        const query = word.slice(0, length);
        const start = performance.now();
        const best = rank(query);
        time += performance.now() - start;
        assert.equal(new Set(best).size, limit, `"${query}" gave ${best.length} names.`);
        for (const name of best) {
          assert(
            query === word && hasWhole ? name.includes(word) : fits(name, query),
            `"${query}" gave ${name}.`,
          );
        }
      }
    }
    return time / words.join('').length;
  };
}

function onVirgule(): Ranking {
  const ranker = createRanker(names);
  return () => (query) => ranker.rank(query, { limit }).map(({ value }) => value);
}

/** A snapshot is what its manual calls fastest. It too narrows its search from key to key. */
function onFuzzysort(): Ranking {
  const snapshot = fuzzysort.snapshot(names);
  return () => (query) => fuzzysort.go(query, snapshot, { limit }).map(({ target }) => target);
}

/** Each key searches what the last one left. Past 1,000 matches it filters without ranking, as it does by default. */
function onUFuzzy(): Ranking {
  const finder = new UFuzzy({ intraIns: 1, intraChars: '[a-z\\d-]' });
  return () => {
    let left: number[] | undefined;
    return (query) => {
      left = finder.filter(names, query, left) ?? [];
      const [found, info, order] = finder.search(names, query, 0, 1000, left);
      const best = order ? order.slice(0, limit).map((at) => info.idx[at]) : (found ?? []).slice(0, limit);
      return best.map((index) => names[index as number] as string);
    };
  };
}

export const rank: Benchmark = async ({ pick }) => {
  const { own, peer, uFuzzy } = await interleave(
    { own: typing(onVirgule()), peer: typing(onFuzzysort()), uFuzzy: typing(onUFuzzy()) },
    pick({ warmUp: 1, rounds: 5 }, { warmUp: 1, rounds: 1 }),
  );
  return compare('ranking 100,000 names, per key, while a word is typed', own, [
    { name: 'fuzzysort, from a snapshot', samples: peer, atMost: 0.7 },
    { name: 'uFuzzy', samples: uFuzzy },
  ]);
};
