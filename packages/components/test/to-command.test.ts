import { t } from '@virgule/schema';
import { createRecordingUi, createStore } from '@virgule/store';
import { expect, test } from 'vitest';
import { component, toCommand } from '../src/index.js';
import { App, Hook, Log, Shop } from './shop.js';

const create = (inputs) => inputs;

function shell(root, options) {
  const ui = createRecordingUi();
  return { ui, session: createStore({ name: 'tool', commands: [toCommand(root, options)] }).session({ ui }) };
}
const run = (root, line, options) => shell(root, options).session.execute(line);

test.each(['--path b.log', '--log-path b.log', '--log_path=b.log', 'path=b.log'])(
  'a parameter is the flag %s',
  async (words) => {
    expect(await run(App, `/app ${words} --max-size 2`)).toEqual({
      ok: true,
      value: { retries: 3, log: { path: 'b.log', maxSize: 2 } },
    });
  },
);

test("a list's parameters are flags, and a name that siblings share is not one", async () => {
  const Hooked = Shop.extend({ name: 'HookedShop', parts: { hooks: [Hook, Hook] } });
  const { value } = await run(Hooked, '/hooked-shop --hooks-1-size 4 --stock-host far');
  expect(value).toMatchObject({ hooks: [{ size: 1 }, { size: 4 }], stock: { host: 'far' } });
  expect((await run(Hooked, '/hooked-shop --host far')).error.code).toBe('unknown-argument');
});

test('bad, missing and doubled values are refused by the store', async () => {
  const Needy = component({ name: 'Needy', params: { user: t.string() }, parts: { log: Log }, create });
  const lines = ['/needy --user a --max-size x', '/needy', '/needy --user a --path b --log-path c'];
  const outcomes = await Promise.all(lines.map((line) => run(Needy, line)));
  expect(outcomes.map(({ error }) => error.code)).toEqual([
    'invalid-value',
    'missing-argument',
    'duplicate-argument',
  ]);
});

test('help shows both names and the default in force, but never a secret', async () => {
  const Keyed = component({
    name: 'Keyed',
    summary: 'Use a key',
    params: { key: t.string().secret() },
    parts: { log: Log },
    create,
  });
  const { session, ui } = shell(Keyed.extend({ values: { path: 'mine.log', key: 'hunter2' } }));
  await session.execute('/help keyed');
  const help = JSON.stringify(ui.blocks);
  for (const shown of ['Use a key', '--log-path', '--path', 'mine.log']) expect(help).toContain(shown);
  expect(help).not.toContain('hunter2');
});

test('a one-letter flag stays with the owner, and siblings both lose it', async () => {
  const Loud = component({ name: 'Loud', params: { level: t.int().short('l').default(0) }, create });
  const Pair = component({ name: 'Pair', parts: { a: Loud, b: Loud }, create });
  const Owner = component({
    name: 'Owner',
    params: { limit: t.int().short('l') },
    parts: { pair: Pair },
    create,
  });
  expect((await run(Pair, '/pair -l 1')).error.code).toBe('unknown-argument');
  expect((await run(Owner, '/owner -l 1 --a-level 2')).value).toEqual({
    limit: 1,
    pair: { a: { level: 2 }, b: { level: 0 } },
  });
});

test('the built value is run if it can be, or handed to the author', async () => {
  const Job = component({
    name: 'Job',
    create: async () => ({
      done: 7,
      run(ctx) {
        return [this.done, ctx.signal.aborted];
      },
    }),
  });
  expect((await run(Job, '/job')).value).toEqual([7, false]);
  expect((await run(Job, '/go now', { name: 'go now', run: (job) => job.done })).value).toBe(7);
});

test('a call takes the same parameters as JSON', async () => {
  expect((await shell(App).session.invoke('app', { 'log-path': 'b.log' })).value.log.path).toBe('b.log');
});

test('two parameters that would be one flag are refused by name', () => {
  const Both = component({ name: 'Both', params: { logPath: t.string() }, parts: { log: Log }, create });
  expect(() => toCommand(Both)).toThrow("Both's logPath and log.path would both be --log-path.");
});

test("a part's parameter does not take --help", async () => {
  const Tip = component({ name: 'Tip', params: { help: t.string().default('') }, create });
  const { session, ui } = shell(component({ name: 'Top', parts: { tip: Tip }, create }));
  expect((await session.execute('/top --help')).ok).toBe(true);
  expect(JSON.stringify(ui.blocks)).toContain('--tip-help');
});
