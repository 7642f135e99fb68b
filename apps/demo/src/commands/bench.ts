import { t } from '@virgule/schema';
import { runScript, scriptName } from '../scripts.js';
import { appCommand } from '../workspace.js';

const series = t.object({ startedAt: t.string(), rounds: t.int(), times: t.list(t.number()) });

export const bench = appCommand({
  name: 'bench',
  summary: 'Time a package.json script',
  description: 'Each round is saved, so a series that was stopped carries on where it was.',
  category: 'Scripts',
  args: { script: scriptName },
  flags: { rounds: t.int({ min: 1 }).default(5).short('n').describe('How many times to run it') },
  async run({ script, rounds }, context) {
    const { state, ui } = context;
    const name = `bench ${state.folder} ${script}`;
    const snapshots = state.storage.snapshots(name, { schema: series, keep: 3 });
    const fastest = state.storage.leaderboard(name, { order: 'lowest' });

    const saved = (await snapshots.recover()).snapshot?.data;
    const unfinished = saved && saved.times.length < Math.min(saved.rounds, rounds) ? saved : undefined;
    if (unfinished) ui.print(`Carrying on after round ${unfinished.times.length}.`, { tone: 'info' });
    else await snapshots.clear();
    const { startedAt, times } = unfinished ?? { startedAt: new Date().toISOString(), times: [] as number[] };

    const progress = ui.progress(`Timing ${script}`, { total: rounds - times.length, unit: 'rounds' });
    for (let round = times.length + 1; round <= rounds; round++) {
      const start = performance.now();
      await runScript(context, [script], { onOutput: () => {} });
      const ms = Math.round(performance.now() - start);
      times.push(ms);
      await fastest.merge([{ id: `${startedAt} round ${round}`, score: ms }]);
      await snapshots.save(round, { startedAt, rounds, times }, { stats: { ms } });
      ui.print(`Round ${round}: ${ms} ms`);
      progress.advance();
    }

    const leaderboard = (await fastest.list()).map(({ id, score }) => ({ ms: score, run: id }));
    const rows = leaderboard.slice(0, 5).map(({ ms, run }, at) => [at + 1, ms, run]);
    ui.show({ type: 'table', columns: ['#', 'ms', 'Fastest runs'], rows });
    return { script, times, leaderboard };
  },
});
