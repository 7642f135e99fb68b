import { inspect } from 'node:util';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { fields as flat, project } from './project.js';

const db = t.object({ host: t.string().default('localhost'), maxSize: t.int().default(1) });
const fields = { ...flat, db: db.default({ host: 'localhost', maxSize: 1 }) };
const load = (file, text, options) => project({ [file]: text }).load({ fields, ...options });

test.each([
  ['team.toml', '[db]\nhots = "a"\nmax-size = 5', 2],
  ['team.toml', '[team.db]\nmax-size = 5\nhots = "a"', 3],
  ['team.json', '{ "db": {\n"hots": "a",\n"maxSize": "5" } }', 2],
  ['team.ini', '[db]\nhots = a\nmax_size = 5', 2],
  ['team.conf', '[team]\n[db]\nhots = a\nmax_size = 5', 3],
  ['setup.cfg', '[team.db]\nhots = a\nmax_size = 5', 2],
  ['setup.cfg', '[team "db"]\nhots = a\nmax_size = 5', 2],
  ['home/.config/team/config.yml', 'db:\n  hots: a\n  max-size: 5', 2],
  ['.env', 'TEAM_DB={"hots":"a","maxSize":5}', 1],
])('in %s, a table is read and its misspelt key is named (%#)', async (file, text, line) => {
  expect(await load(file, text)).toMatchObject({
    values: { db: { host: 'localhost', maxSize: 5 } },
    warnings: [`${file}:${line}: db: "hots" is not a known key. Did you mean "host"?`],
  });
});

test('a misspelt key is found in a list of tables, and under a JSON Schema', async () => {
  const fields = {
    all: t.list(db),
    one: t.json({ type: 'object', properties: { host: {} } }),
    any: t.json(),
  };
  const { warnings } = await load('team.toml', 'one.hots = 1\nany.hots = 1\n[[all]]\nhots = "a"', { fields });
  expect(warnings).toEqual([
    'team.toml:1: one: "hots" is not a known key. Did you mean "host"?',
    'team.toml:3: all.0: "hots" is not a known key. Did you mean "host"?',
  ]);
});

test('a required key that is misspelt is named in the hint', async () => {
  await expect(
    load('team.toml', '[db]\nhots = "a"', { fields: { db: t.object({ host: t.string() }) } }),
  ).rejects.toMatchObject({
    hint: 'team.toml:2: db: "hots" is not a known key. Did you mean "host"?',
  });
});

test.each([
  ['team.json', '{"port": 1,\n"port": 2}', 'team.json:2: "port" replaces the value on line 1.'],
  [
    'team.json',
    '{"port": 2, "db": {"host": "a",\n"host": "b"}}',
    'team.json:2: "host" replaces the value on line 1.',
  ],
  ['.env', 'TEAM_PORT=1\nOTHER=1\nOTHER=2\nTEAM_PORT=2', '.env:4: "TEAM_PORT" replaces the value on line 1.'],
  ['team.ini', 'port = 2\n[db]\nhost = a\nhost = b', 'team.ini:4: "host" replaces the value on line 3.'],
  [
    'team.toml',
    'port = 2\n[db]\nmax-size = 1\nmax_size = 2',
    'team.toml:4: db: "max_size" replaces "max-size".',
  ],
  [
    'team.toml',
    '[team]\nport = 2\n[taem]\nname = "a"',
    'team.toml:3: "taem" is not a known section. Did you mean "team"?',
  ],
  ['team.ini', 'port = 2\n[dbs]\nhost = a', 'team.ini:2: "dbs" is not a known section. Did you mean "db"?'],
  ['x.cfg', '[team]\nport = 2\n[team.cache]\nsize = 1', 'x.cfg:4: "cache" is not a known key.'],
  [
    'x.cfg',
    '[team]\nport = 2\n[db]\nhost = a',
    'x.cfg:3: [db] is not read in a file that other programs share. Call it [team.db].',
  ],
])('what is passed over in %s is named (%#)', async (file, text, warning) => {
  expect(await load(file, text)).toMatchObject({ values: { port: 2 }, warnings: [warning] });
});

test('[DEFAULT] fills in for the app’s section, and its other keys are other programs’', async () => {
  const text = '[team]\nport = 2\n[DEFAULT]\nport = 1\nname = a\nother = "open\n  more\n';
  expect(await load('setup.cfg', text)).toMatchObject({ values: { port: 2, name: 'a' }, warnings: [] });
});

test('a file with the app’s name is read, or else named in a warning', async () => {
  expect((await load('team.ini', 'port = 2')).values.port).toBe(2);
  expect((await load('home/.config/team/config.ini', 'port = 2')).values.port).toBe(2);
  expect((await load('team.yaml', 'port: 2')).warnings).toEqual([
    expect.stringContaining('team.yaml is not used'),
  ]);
  expect((await project({ 'team.ini': 'port = 1', 'team.toml': 'port = 2' }).load()).warnings).toEqual([
    'team.ini is not used: team.toml comes first.',
  ]);
});

test.each([
  ['defaults', { defaults: () => ({ workers: 99 }) }],
  ['adjust', { adjust: () => ({ workers: 99 }) }],
])('a value from the %s hook must fit its type', async (hook, options) => {
  await expect(
    project().load({ fields: { workers: t.int({ max: 5 }).default(1) }, ...options }),
  ).rejects.toMatchObject({
    code: 'invalid-value',
    message: expect.stringContaining(`The ${hook} hook: workers: 99 is out of range`),
  });
});

test('a hook may give an author’s own object, but may not take away a required value or leak a secret', async () => {
  const { load } = project();
  const url = new URL('https://example.com');
  const own = { home: t.custom({ name: 'URL', parse: (text) => new URL(text) }) };
  expect((await load({ fields: own, defaults: () => ({ home: url }) })).values.home).toBe(url);
  await expect(
    load({ fields: { n: t.int() }, flags: { n: 1 }, adjust: () => ({ n: undefined }) }),
  ).rejects.toThrow('The adjust hook: n: It needs a value.');
  const secret = { fields: { pins: t.list(t.int()).secret() }, defaults: () => ({ pins: ['hunter2'] }) };
  await expect(load(secret)).rejects.toThrow(/^The defaults hook: pins: The secret value is not a valid/);
});

test('a variable that a field names for itself is read too', async () => {
  const fields = { a: t.int().env('FIRST'), b: t.int().env('SECOND') };
  const { values, sources } = await load('.env', 'SECOND=2', { fields, env: { FIRST: '1' } });
  expect([values, sources.a.label]).toEqual([{ a: 1, b: 2 }, 'FIRST']);
});

test.each([{ writeOnly: true }, { format: 'password' }])(
  'a nested %j is a secret, which no error quotes',
  async (mark) => {
    const login = t.json({ type: 'object', properties: { pin: { type: 'string', maxLength: 4, ...mark } } });
    const error = await load('team.toml', '[login]\npin = "hunter2"', { fields: { login } }).catch(
      (thrown) => thrown,
    );
    expect(error.message).toMatch(/^team\.toml:1: login: The secret value/);
    expect(inspect(error)).not.toContain('hunter2');
  },
);
