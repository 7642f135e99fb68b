// Breeds random letters into a sentence. Kill it whenever you like: the next run carries on, and ends with
// the same result as an unbroken one. Usage: node genetic-search.js [state folder]
import { type Infer, t } from '@virgule/schema';
import { openState } from '@virgule/state';

const target = 'state that is never lost';
const letters = 'abcdefghijklmnopqrstuvwxyz ';
const size = 100;
const generations = 60;

// The generator's seed is saved with the population, so a resumed run draws the same numbers.
const schema = t.object({ seed: t.int(), population: t.list(t.string()) });
type World = Infer<typeof schema>;

const state = openState({ app: 'genetic-search', dir: process.argv[2] });
const rounds = state.snapshots('generations', { schema, keep: 3 });
const hallOfFame = state.leaderboard('fittest', { keep: 5 });

const fitness = (text: string): number => [...text].filter((letter, at) => letter === target[at]).length;

/** Gives the next population. With no parents, every letter is random. */
function breed({ seed, population }: World): World {
  const random = (below: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const parents = population.toSorted((a, b) => fitness(b) - fitness(a)).slice(0, size / 5);
  const children = Array.from({ length: size }, () => {
    const pair = [parents[random(size / 5)], parents[random(size / 5)]];
    const inherit = (at: number) => (random(30) > 0 ? pair[random(2)]?.[at] : undefined);
    return Array.from(target, (_, at) => inherit(at) ?? letters[random(letters.length)]).join('');
  });
  return { seed, population: children };
}

let { snapshot, checkpoint } = await rounds.recover();
if (snapshot) console.log(`Carrying on after generation ${snapshot.round}`);

for (let round = (snapshot?.round ?? 0) + 1; round <= generations; round++) {
  if (checkpoint?.round !== round) {
    checkpoint = await rounds.checkpoint(round, 'bred', breed(snapshot?.data ?? { seed: 1, population: [] }));
  }
  const entries = checkpoint.data.population.map((id) => ({ id, score: fitness(id) }));
  // A kill before the save means merging these again, which changes nothing.
  const [leader] = await hallOfFame.merge(entries);
  snapshot = await rounds.save(round, checkpoint.data, { stats: { best: leader?.score } });
  console.log(`Generation ${round}: ${leader?.id}`);
}

console.log('Hall of fame');
for (const { id, score } of await hallOfFame.list()) console.log(`${score} ${id}`);
