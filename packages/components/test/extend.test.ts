import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { component } from '../src/index.js';
import { App, Database, Hook, Log, RemoteLog, Shop } from './shop.js';

const create = (inputs) => inputs;

test('a variant swaps a part at any depth and leaves its base as it was', () => {
  const Remote = Shop.extend({
    name: 'Remote',
    parts: { 'orders.log': RemoteLog },
    values: { url: 'here/' },
  });
  expect(Remote.resolve()).toMatchObject({
    orders: { log: { path: 'here/db.log' } },
    stock: { log: { path: 'db.log' } },
  });
  expect([Shop.name, Remote.name, Shop.resolve().orders.log.path]).toEqual(['Shop', 'Remote', 'db.log']);
});

test('a part of a swapped part can be swapped in the same variant', () => {
  const Far = Database.extend({ values: { host: 'far' } });
  const Both = Shop.extend({ parts: { 'orders.log': RemoteLog, orders: Far } });
  expect(Both.resolve().orders).toMatchObject({ host: 'far', log: { path: 'logs.example.comdb.log' } });
});

test("the order is explicit value, the owner's override, the part's own override, the default", () => {
  const Own = Log.extend({ values: { path: 'own' } });
  const Inner = App.extend({ parts: { log: Own } });
  const Owner = App.extend({ values: { path: 'owner' } }).extend({ parts: { log: Own } });
  const paths = [Owner.resolve({ path: 'explicit' }), Owner.resolve(), Inner.resolve(), App.resolve()];
  expect(paths.map(({ log }) => log.path)).toEqual(['explicit', 'owner', 'own', 'a.log']);
});

test('an override lapses when the new part has no such parameter, and is refused when it does not fit', () => {
  const Large = App.extend({ values: { maxSize: 99 } });
  expect(Large.extend({ parts: { log: RemoteLog } }).resolve().log.maxSize).toBe(0);
  const Worded = component({ name: 'Worded', params: { maxSize: t.string() }, create });
  expect(() => Large.extend({ parts: { log: Worded } }).resolve()).toThrow(
    'log.maxSize has the wrong value.',
  );
});

test('a swap replaces a part that the base had ready-made', () => {
  const Fixed = App.extend({ values: { log: { path: 'fixed' } } });
  expect(Fixed.resolve().log.path).toBe('fixed');
  expect(Fixed.extend({ parts: { log: Log } }).resolve().log.path).toBe('a.log');
});

test('a list is empty until a variant fixes it, and its parts are addressed by position', () => {
  expect(Shop.resolve().hooks).toEqual([]);
  const Hooked = Shop.extend({ parts: { hooks: [Hook, Hook] }, values: { 'hooks.1.size': 7 } });
  expect(Hooked.resolve({ 'hooks.0.size': 5 }).hooks).toEqual([{ size: 5 }, { size: 7 }]);
  expect(
    Hooked.extend({ parts: { 'hooks.0': Hook.extend({ values: { size: 2 } }) } }).resolve().hooks,
  ).toEqual([{ size: 2 }, { size: 7 }]);
  expect(() => Hooked.resolve({ size: 1 })).toThrow('hooks.0.size or hooks.1.size');
  expect(() => Hooked.resolve({ 'hooks.2.size': 1 })).toThrow('no parameter or part named "hooks.2.size"');
});

test('a component may be swapped into a variant of itself', () => {
  expect(App.extend({ parts: { log: App } }).resolve().log.log.path).toBe('a.log');
});

test('a swap that cannot be made throws at definition', () => {
  expect(() => App.extend({ parts: { retries: Log } })).toThrow("App's retries is a parameter, not a part.");
  expect(() => App.extend({ parts: { log: [Log] } })).toThrow("App's log takes one component, not a list.");
  expect(() => Shop.extend({ parts: { log: Log } })).toThrow('orders.log or stock.log');
  const Top = component({ name: 'Top', parts: { app: App }, create });
  expect(() => Top.extend({ parts: { log: Log, 'app.log': Log } })).toThrow('swapped twice');
});

test('a tree has a name, a short identifier and a full one', () => {
  expect(App.identify({ path: 'b.log' })).toEqual({
    name: 'App',
    short: 'App(log=Log(…), retries=3)',
    full: 'App(log=Log(maxSize=10, path="b.log"), retries=3)',
  });
  expect(Shop.extend({ parts: { hooks: [Hook] } }).identify({ stock: {} }).short).toBe(
    'Shop(hooks=[Hook(…)], orders=Database(…), stock=<given>)',
  );
});

test('identifiers leave out secrets and whatever is marked, and sort the keys of objects', () => {
  const params = { token: t.string().secret(), threads: t.int().default(4), tags: t.pairs() };
  const Job = component({
    name: 'Job',
    params,
    parts: { log: Log },
    nonIdentifying: ['threads', 'log'],
    create,
  });
  expect(Job.identify({ token: 'hunter2', tags: { b: '1', a: '2' } }).full).toBe(
    'Job(tags={"a":"2","b":"1"})',
  );
});

const Greeter = component({
  name: 'Greeter',
  params: { who: t.string().default('Ana') },
  create: ({ who }) => `Hello, ${who}`,
});

test('a variant adds parameters and replaces create, and its base stays as it was', () => {
  const Loud = Greeter.extend({
    name: 'Loud',
    params: { marks: t.int().default(1), trace: t.boolean().default(false) },
    values: { marks: 2 },
    nonIdentifying: ['trace'],
    create: (inputs, base) => base(inputs) + '!'.repeat(inputs.marks),
  });
  expect([Loud.resolve(), Loud.resolve({ who: 'Bo', marks: 3 }), Greeter.resolve()]).toEqual([
    'Hello, Ana!!',
    'Hello, Bo!!!',
    'Hello, Ana',
  ]);
  expect(Loud.identify().full).toBe('Loud(marks=2, who="Ana")');
  expect(() => Greeter.resolve({ marks: 1 })).toThrow('no parameter or part named "marks"');
});

test('a variant cannot declare a key of its base again', () => {
  expect(() => Greeter.extend({ params: { who: t.int() } })).toThrow('Greeter already has "who".');
});
