import { t } from '@virgule/schema';
import { expect, test, vi } from 'vitest';
import { component } from '../src/index.js';
import { App, Database, Log, Shop } from './shop.js';

const create = (inputs) => inputs;

test('the whole tree is built with its defaults, afresh each time', () => {
  expect(App.resolve()).toEqual({ retries: 3, log: { path: 'a.log', maxSize: 10 } });
  expect(App.resolve().log).not.toBe(App.resolve().log);
});

test.each(['log.maxSize', 'log_maxSize', 'log_max_size', 'log-max-size', 'maxSize'])(
  'a parameter answers to %s',
  (name) => {
    expect(App.resolve({ [name]: 5 }).log.maxSize).toBe(5);
  },
);

test('a ready-made part is used as given, and needs none of its parameters', () => {
  const made = vi.fn();
  const Needy = component({ name: 'Needy', params: { key: t.string() }, create: made });
  const ready = new Map();
  expect(component({ name: 'Top', parts: { needy: Needy }, create }).resolve({ needy: ready }).needy).toBe(
    ready,
  );
  expect(made).not.toHaveBeenCalled();
});

test('a value for a ready-made part is refused, not dropped', () => {
  expect(() => App.resolve({ log: {}, path: 'b' })).toThrow(
    'log.path cannot be set, because log is ready-made.',
  );
});

test('a component is not taken for a ready-made part', () => {
  expect(() => App.resolve({ log: Log })).toThrow('log was given a component, not a ready-made part.');
});

test("an owner's parameter shadows a part's, at any depth", () => {
  const Owner = component({
    name: 'Owner',
    params: { path: t.string().default('own') },
    parts: { log: Log },
    create,
  });
  expect(Owner.resolve({ path: 'x' })).toMatchObject({ path: 'x', log: { path: 'a.log' } });
  const Top = component({ name: 'Top', parts: { owner: Owner }, create });
  expect(Top.resolve({ path: 'x', 'log.path': 'y' }).owner).toMatchObject({ path: 'x', log: { path: 'y' } });
});

test('siblings both lose a shared name, and the error gives the full ones', () => {
  expect(() => Shop.resolve({ host: 'x' })).toThrow(
    '"host" is ambiguous in Shop: it could be orders.host or stock.host.',
  );
  const Cousins = component({ name: 'Cousins', parts: { audit: Log, db: Database }, create });
  expect(() => Cousins.resolve({ path: 'x' })).toThrow('audit.path or db.log.path');
  expect(Cousins.resolve({ 'log.path': 'x' }).db.log.path).toBe('x');
});

test('a full path always works, even when an owner has a parameter spelt like it', () => {
  const Both = component({
    name: 'Both',
    params: { logPath: t.string().default('') },
    parts: { log: Log },
    create,
  });
  expect(Both.resolve({ 'log.path': 'part', log_path: 'own' })).toMatchObject({
    logPath: 'own',
    log: { path: 'part' },
  });
});

test('an unknown name earns a suggestion', () => {
  expect(() => App.resolve({ pth: 'x' })).toThrow(
    'App has no parameter or part named "pth". Did you mean "log.path"?',
  );
  expect(() => App.resolve(JSON.parse('{"__proto__": 1}'))).toThrow('named "__proto__"');
});

test('every missing value is named, before anything is created', () => {
  const made = vi.fn();
  const Fine = component({ name: 'Fine', create: made });
  const Login = component({
    name: 'Login',
    params: { user: t.string(), pin: t.int(), note: t.string().optional() },
    create,
  });
  const Top = component({ name: 'Top', parts: { fine: Fine, login: Login }, create });
  expect(() => Top.resolve({ user: undefined })).toThrow('Top has no value for login.user, login.pin.');
  expect(made).not.toHaveBeenCalled();
});

test.each([
  [t.int(), '5', 'x has the wrong value. "5" is not an integer.'],
  [t.int({ max: 3 }), 4, '4 is out of range'],
  [t.string(), null, 'null is not a string'],
  [t.list(t.int()), [1, 'a'], '"a" is not an integer'],
  [t.list(t.int()), 1, '1 is not a list'],
  [t.object({ a: t.int().optional() }), 5, 'x has the wrong value.'],
  [t.bytes(), 5, 'x has the wrong value.'],
  [t.choice(['a', 'b']), 'c', '"c" is not'],
  [t.list(t.int()).secret(), ['hunter2'], /^x has the wrong value\.$/],
])('a wrong value is refused by name (%#)', (type, x, message) => {
  expect(() => component({ name: 'One', params: { x: type }, create }).resolve({ x })).toThrow(message);
});

test('values that are not JSON arrive as they were given', () => {
  const when = new Date(0);
  const params = {
    big: t.bigint(),
    when: t.custom({ name: 'date', parse: (text) => new Date(text) }),
    by: t.choice({ max: Math.max }),
  };
  const built = component({ name: 'Odd', params, create }).resolve({ big: 2n ** 70n, when, by: Math.max });
  expect(built).toEqual({ big: 2n ** 70n, when, by: Math.max });
});

test('one value under two names is refused', () => {
  expect(() => App.resolve({ path: 'a', log_path: 'a' })).toThrow(
    'log.path is given twice, as "path" and as "log_path".',
  );
});

test('a cycle is named', () => {
  const Egg = component({ name: 'Egg', parts: { hen: () => Hen }, create });
  const Hen = component({ name: 'Hen', parts: { egg: Egg }, create });
  const Farm = component({ name: 'Farm', parts: { hens: [Hen] }, create });
  expect(() => Farm.resolve()).toThrow('These parts form a cycle: Hen → Egg → Hen.');
});

test("an author's mistakes throw at definition", () => {
  expect(() => component({ name: 'A', params: { log: t.int() }, parts: { log: Log }, create })).toThrow(
    'one name',
  );
  expect(() => component({ name: 'A', parts: { log: undefined }, create })).toThrow(
    "A's log is not a component.",
  );
  expect(() => component({ name: 'A', params: { n: t.int }, create })).toThrow("A's n is not a type");
  expect(() => component({ name: 'A', parts: { log: Log }, values: { pth: '' }, create })).toThrow('"pth"');
  expect(() => component({ name: 'A', nonIdentifying: ['n'], create })).toThrow('A has no "n"');
});
