import { join } from 'node:path';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { defineConfig } from '../src/index.js';
import { fields, project } from './project.js';

const user = 'home/.config/team';

test('each source beats the ones beneath it, and says where it is', async () => {
  const keys = ['a', 'b', 'c', 'd', 'e', 'f'];
  const { load, cwd } = project({
    '.env': 'TEAM_A=dotenv\nTEAM_B=dotenv\nTEAM_C=dotenv',
    'team.toml': 'a="file"\nb="file"\nc="file"\nd="file"',
    [`${user}/config.json`]: '{ "d": "user",\n "e": "user" }',
  });
  const { values, sources, warnings } = await load({
    fields: Object.fromEntries(keys.map((key) => [key, t.string().default('default')])),
    flags: { a: 'flag', f: undefined, verbose: true },
    env: { TEAM_A: 'env', TEAM_B: 'env' },
  });
  expect(values).toEqual({ a: 'flag', b: 'env', c: 'dotenv', d: 'file', e: 'user', f: 'default' });
  expect(keys.map((key) => sources[key].label)).toEqual([
    '--a',
    'TEAM_B',
    '.env:3',
    'team.toml:4',
    `${user}/config.json:2`,
    'default',
  ]);
  expect(sources.d).toEqual({ kind: 'file', label: 'team.toml:4', path: join(cwd, 'team.toml'), line: 4 });
  expect(warnings).toEqual([]);
});

test('the prefix can be changed or dropped', async () => {
  const { load } = project();
  const env = { MY_APP_DRY_RUN: 'no', X_PORT: '2', PORT: '3' };
  expect((await load({ env, app: 'my-app' })).values.dryRun).toBe(false);
  expect((await load({ env, envPrefix: 'X_' })).values.port).toBe(2);
  expect((await load({ env, envPrefix: '' })).values.port).toBe(3);
  expect((await load({ env, envPrefix: false })).values.port).toBe(3);
});

test('.env never changes the environment', async () => {
  const { cwd } = project({ '.env': 'TEAM_PORT=1' });
  const { values } = await defineConfig({ app: 'team', fields, userFile: false }).load({ cwd });
  expect([values.port, process.env.TEAM_PORT]).toEqual([1, undefined]);
});

test("the first file with the app's section is used, and other programs' files are passed over", async () => {
  const { load } = project({
    'a.conf': 'server { listen 80; }\n[other]\nport = 1\n???',
    'b.cfg': new Uint8Array([0, 1, 2, 255, 0, 0, 7]),
    'c.conf/inside': '',
    '.env/bin/python': '',
    'package.json': '{ "port": 4 }',
    'setup.cfg': 'port = 9\n[flake8]\nnonsense\n[Team]\nport = 2\n[after]\nport = 8',
    'z.conf': '[team]\nport = 3',
  });
  expect(await load()).toMatchObject({
    values: { port: 2 },
    sources: { port: { label: 'setup.cfg:5' } },
    warnings: [],
  });
});

test("a file with the app's name that is not used earns a warning", async () => {
  const { load } = project({ 'team.conf': 'port = 1', 'team.toml': 'port = 2', 'team.json': '{}' });
  expect((await load()).warnings).toEqual([
    'team.conf is not used: it has no [team] section.',
    'team.json is not used: team.toml comes first.',
  ]);
});

test("a named file replaces the working folder's, and must exist", async () => {
  const { load } = project({
    'team.toml': 'name = "project"',
    'etc/live.ini': 'port = 7',
    'other.ini': '[x]\nport = 1',
  });
  expect((await load({ file: 'etc/live.ini' })).values).toMatchObject({ port: 7, name: 'none' });
  expect((await load({ file: 'other.ini' })).warnings).toEqual([
    'other.ini has no [team] section, so it sets nothing.',
  ]);
  await expect(load({ file: 'gone.toml' })).rejects.toThrow('gone.toml does not exist.');
});

test("the author can name the user's file, which need not exist", async () => {
  const { load } = project({ 'home/.teamrc': 'port = 5', [`${user}/config.toml`]: 'port = 6' });
  const ports = ['~/.teamrc', '~/.gone', false, undefined].map(
    async (userFile) => (await load({ userFile })).values.port,
  );
  expect(await Promise.all(ports)).toEqual([5, 80, 80, 6]);
});

test('a working folder that does not exist is refused', async () => {
  const { load, cwd } = project();
  await expect(load({ cwd: join(cwd, 'gone') })).rejects.toThrow('gone is not a folder.');
});

test('derived defaults lose to every source, and adjustments beat them all', async () => {
  const { values, sources } = await project({ '.env': 'TEAM_PORT=1' }).load({
    defaults: ({ port }) => ({ port: 2, name: `was ${port}` }),
    adjust: async ({ port }, context) => ({ port: port + 100, tags: [context.sources.port.kind] }),
  });
  expect(values).toEqual({ port: 101, name: 'was 80', dryRun: true, tags: ['dotenv'] });
  expect([sources.port.label, sources.name.kind, sources.dryRun.kind]).toEqual([
    'adjusted from .env:1',
    'derived',
    'default',
  ]);
});

test('a missing value says how to give it; a boolean is false and an optional one is absent', async () => {
  const { load } = project();
  await expect(load({ fields: { apiKey: t.string() } })).rejects.toMatchObject({
    message: 'The configuration has no value for apiKey.',
    hint: expect.stringContaining('TEAM_API_KEY'),
  });
  expect((await load({ fields: { on: t.boolean(), note: t.string().optional() } })).values).toStrictEqual({
    on: false,
  });
});

test('a flag gets past a bad value beneath it', async () => {
  expect((await project({ '.env': 'TEAM_PORT=x' }).load({ flags: { port: 1 } })).values.port).toBe(1);
});

test('an unknown key or variable warns and suggests', async () => {
  const { load } = project({
    '.env': 'OTHER=1\nTEAM_NAEM=x',
    'team.toml': '\nprot = 1\ndry-run = true\nDRY_RUN = false',
  });
  expect((await load({ env: { TEAM_PROT: '1', TEAM_HOME: '/' } })).warnings).toEqual([
    '"TEAM_PROT" is not a known variable. Did you mean "TEAM_PORT"?',
    '.env:2: "TEAM_NAEM" is not a known variable. Did you mean "TEAM_NAME"?',
    'team.toml:2: "prot" is not a known key. Did you mean "port"?',
    'team.toml:4: "DRY_RUN" replaces the value on line 3.',
  ]);
});

test('two fields with one spelling are refused at definition', () => {
  expect(() => defineConfig({ app: 'a', fields: { dryRun: t.int(), dry_run: t.int() } })).toThrow(
    '"dryRun" and "dry_run"',
  );
});
