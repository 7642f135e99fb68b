import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { project } from './project.js';

const lineOf = {
  toml: (text) => `x = ${text}`,
  json: (text) => `{"x": ${text}}`,
  yaml: (text) => `x: ${text}`,
};

async function loadValue(format, text, type) {
  const file = `a.${format}`;
  return (await project({ [file]: lineOf[format](text) }).load({ file, fields: { x: type } })).values.x;
}

const huge = '1234567890123456789';

test.each([
  ['toml', '2026-02-30', t.string(), '2026-02-30'],
  ['toml', '1979-05-27 07:32:00+01:00', t.string(), '1979-05-27 07:32:00+01:00'],
  ['toml', 'inf', t.string(), 'inf'],
  ['toml', '3.0', t.int(), 3],
  ['toml', '1_000', t.bigint(), 1000n],
  ['toml', '[0x10, "2", -1e3] # 1.0', t.list(t.int()), [16, 2, -1000]],
  [
    'toml',
    '{ 1 = 1.50, "b" = [{ c.d = 07:32:00 }, true] }',
    t.json(),
    { 1: 1.5, b: [{ c: { d: '07:32:00' } }, true] },
  ],
  ['json', huge, t.bigint(), BigInt(huge)],
  ['json', huge, t.string(), huge],
  ['json', `{"id": ${huge}}`, t.json(), { id: huge }],
  ['json', `{"id": ${huge}}`, t.object({ id: t.bigint() }), { id: BigInt(huge) }],
  ['json', '100000000000000000000', t.number(), 1e20],
  ['yaml', huge, t.bigint(), BigInt(huge)],
  ['yaml', 'no', t.string(), 'no'],
  ['yaml', '2026-02-30', t.string(), '2026-02-30'],
  ['yaml', '[1.50, { 1.0: null }]', t.json(), [1.5, { '1.0': null }]],
])('%s %s is kept as written (%#)', async (format, text, type, value) => {
  expect(await loadValue(format, text, type)).toEqual(value);
});

test.each([
  ['toml', '3.0', t.string(), 'x: 3 is not a string.'],
  ['toml', '0x10', t.string(), 'x: 16 is not a string.'],
  ['toml', '["a", 3.0]', t.list(t.string()), 'x.1: 3 is not a string.'],
  ['toml', 'inf', t.number(), 'x: "inf" is not a number.'],
  ['toml', '2026-02-30', t.string({ format: 'date' }), 'x: "2026-02-30"'],
  ['json', '3.0', t.string(), 'x: 3 is not a string.'],
  ['json', '1e400', t.number(), 'x: "1e400" is not a number.'],
  ['json', huge, t.int(), `x: "${huge}" is too large`],
  ['json', huge, t.number(), `x: "${huge}" is too large`],
  ['json', huge, t.json({ type: 'integer' }), 'x: A number in it is too large to be held exactly.'],
  ['json', `[${huge}]`, t.list(t.number()), 'x.0:'],
  ['yaml', '01234', t.string(), 'x: 1234 is not a string.'],
])('%s %s is refused by name (%#)', async (format, text, type, message) => {
  await expect(loadValue(format, text, type)).rejects.toThrow(`a.${format}:1: ${message}`);
});

test('YAML has tables, lists, aliases and merges, and its lines are known', async () => {
  const text =
    '---\nother: &base { host: a }\nteam:\n  tags: [x, y]\n  db:\n    <<: *base\n    port: 1\n    port: 2\n';
  const fields = { tags: t.list(t.string()), db: t.object({ host: t.string(), port: t.int() }) };
  expect(await project({ teamrc: text }).load({ file: 'teamrc', fields })).toMatchObject({
    values: { tags: ['x', 'y'], db: { host: 'a', port: 2 } },
    sources: { db: { label: 'teamrc:5' } },
    warnings: ['teamrc:8: "port" replaces the value on line 7.'],
  });
});

test.each([
  ['a: 1\npin: "hunter2', 'a.yml:2: this is not valid YAML'],
  ['pin: !hunter2', 'a.yml:1: this is not valid YAML at column 6: the tag is not known'],
  ['pin: *hunter2', 'a.yml has an alias that leads nowhere'],
  ['pin: 1\n---\npin: hunter2', 'a.yml:2: this is not valid YAML at column 1: a second document'],
  ['- hunter2', 'a.yml does not hold a YAML mapping.'],
  ['pin: &a [*a]', 'nesting limit of 64'],
  [`pin: ${'['.repeat(9999)}${']'.repeat(9999)}`, 'a.yml'],
])('a mistake in YAML is named, and gives no secret away (%#)', async (text, message) => {
  const error = await project({ 'a.yml': text })
    .load({ file: 'a.yml' })
    .catch((thrown) => thrown);
  expect(error).toMatchObject({ message: expect.stringContaining(message), hint: expect.any(String) });
  expect(inspect(error)).not.toContain('hunter2');
});

test('the yaml package is loaded only for a YAML file', () => {
  const { cwd } = project({ 'a.toml': '', 'a.yaml': '' });
  const program = `
    import { createRequire } from 'node:module';
    import { loadConfig } from '@virgule/config';
    for (const file of process.argv.slice(1)) {
      await loadConfig({ app: 'team', fields: {}, file, userFile: false });
      console.log(/node_modules.yaml/.test(Object.keys(createRequire(import.meta.url).cache)));
    }`;
  const argv = ['--input-type=module', '-e', program, join(cwd, 'a.toml'), join(cwd, 'a.yaml')];
  const options = { cwd: fileURLToPath(new URL('..', import.meta.url)), encoding: 'utf8' };
  expect(execFileSync(process.execPath, argv, options)).toBe('false\ntrue\n');
});
