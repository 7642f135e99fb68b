import { inspect } from 'node:util';
import { t } from '@virgule/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { project } from './project.js';

const samples = {
  '.env': '# Team\nexport TEAM_PORT = 8080 # web\nteam_name="Zoë €"\nTEAM_DRY_RUN=false\nTEAM_TAGS=a,b\n',
  'team.conf': '; Team\n[ TEAM ]\n  Port: 8080 ; web\n name = Zoë €\ndry_run=False\ntags =\n  a\n  b\n',
  'team.toml': '[Team]\nport = "8080"\nname = "Zoë €"\ndry-run = false\ntags = ["a", "b"]\n',
  'team.ini': '[DEFAULT]\nport = 8080\n[team]\nname = Zoë €\ndry-run = no\ntags = a,b\n',
  'home/.config/team/config.yaml': '# Team\nport: 8080\nname: Zoë €\ndry-run: no\ntags:\n  - a\n  - b\n',
  'team.json': '{\n"PORT": 8080,\n"name": "Zoë €",\n"dry_run": "false",\n"tags": ["a", "b"]\n}\n',
};
const savings = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

describe.each(Object.entries(samples))('%s', (name, text) => {
  test.each(Object.entries(savings))('loads alike as %s', async (_, save) => {
    const { values, warnings } = await project({ [name]: save(text) }).load();
    expect(values).toEqual({ port: 8080, name: 'Zoë €', dryRun: false, tags: ['a', 'b'] });
    expect(warnings).toEqual([]);
  });

  test('gives values or an error with a hint, whatever is spliced into it', async () => {
    const { write, load } = project();
    const marks = [
      ...'"\'`“”\\[]{}=:#;,. \t\n\r',
      '"""',
      'export ',
      '__proto__',
      'port',
      'TEAM_NAME=',
      '[team]',
    ];
    const noise = fc.string({
      unit: fc.oneof(fc.constantFrom(...marks), fc.string({ unit: 'binary', maxLength: 1 })),
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(8), noise, async (at, cut, spliced) => {
        const changed = text.slice(0, at) + spliced + text.slice(at + cut);
        write(name, changed);
        const outcome = await load().catch((error) => error);
        if (outcome instanceof Error)
          expect(outcome).toMatchObject({ hint: expect.any(String), message: expect.stringContaining(name) });
        else expect(outcome.sources.port.line ?? 1).toBeLessThanOrEqual(changed.split(/[\r\n]/).length);
      }),
    );
  });
});

describe.each([
  ['.env', 'TEAM_NAME'],
  ['team.cfg', '[team]\nname'],
])('a value in %s', (file, key) => {
  test.each([
    ['', ''],
    [' # none', ''],
    ['#ff0000', '#ff0000'],
    ['a#b c # note', 'a#b c'],
    ["O'Brien", "O'Brien"],
    ['" a # b " # note', ' a # b '],
    ['"a\\n\\"b\\""', 'a\n"b"'],
    ["'a\\n$HOME'", 'a\\n$HOME'],
    ['"C:\\new\\temp\\"', 'C:\\new\\temp\\'],
    ['"C:\\\\new"', 'C:\\new'],
    ['“a b”', 'a b'],
    ['https://example.com/?a=b;c', 'https://example.com/?a=b;c'],
    ['007', '007'],
  ])('written %j is %j', async (written, name) => {
    expect((await project({ [file]: `${key}=${written}\n` }).load()).values.name).toBe(name);
  });

  test('survives double quotes, whatever it holds', async () => {
    const { write, load } = project();
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...'a "\'\\#;=\n\té$') }), async (name) => {
        write(file, `${key} = ${JSON.stringify(`a${name}`)}`);
        expect((await load()).values.name).toBe(`a${name}`);
      }),
    );
  });
});

test("a quoted value in .env may span lines, and other programs' broken lines are passed over", async () => {
  const { values, sources } = await project({
    '.env': 'junk\nOTHER="open\nTEAM_NAME="a\nb"\nTEAM_PORT=1',
  }).load();
  expect([values.name, sources.port.line]).toEqual(['a\nb', 5]);
});

test.each([
  ['.env', '\nTEAM_PORT=eighty', '.env:2: port: "eighty" is not an integer.'],
  ['.env', 'TEAM_PORT=', '.env:1: port is empty.'],
  ['.env', 'TEAM_NAME="open', '.env:1: TEAM_NAME cannot be read: its quote is never closed.'],
  ['.env', 'TEAM_PORT: 1', '.env:1: TEAM_PORT cannot be read: it needs "=" and a value.'],
  ['x.conf', '[team]\n\ndry-run = maybe', 'x.conf:3: dryRun: "maybe" is not true or false.'],
  ['x.conf', '[team]\nport 80', 'x.conf:2: this line is not "key = value"'],
  [
    'team.toml',
    'name = """\nport = 1\n"""\ntags = [\n"port",\n]\n"port" = 1.5',
    'team.toml:7: port: 1.5 is not an integer.',
  ],
  ['team.toml', '[other]\nport = 1\n[team]\nport = true', 'team.toml:4: port:'],
  ['team.toml', 'name = 1.10', 'team.toml:1: name: 1.1 is not a string.'],
  ['team.toml', '\nname = bare', 'team.toml:2: this is not valid TOML at column'],
  ['team.json', '{\n"tags": [{}]}', 'team.json:2: tags.0: An object is not a string.'],
  ['team.json', '{\n"port": }', 'team.json is not valid JSON at line 2'],
  ['team.json', '[]', 'team.json does not hold a JSON object.'],
  ['team.json', `{"x":${'['.repeat(9999)}${']'.repeat(9999)}}`, 'nesting limit of 64'],
])('a mistake in %s names its place (%#)', async (file, text, message) => {
  await expect(project({ [file]: text }).load()).rejects.toThrow(message);
});

test.each([
  ['.env', 'TEAM_PIN=hunter2'],
  ['.env', 'TEAM_PIN="hunter2'],
  ['team.conf', '[team]\npin hunter2'],
  ['team.toml', 'pin = hunter2'],
  ['team.json', '{"pin": hunter2}'],
])('a mistake in %s does not give a secret away (%#)', async (file, text) => {
  const error = await project({ [file]: text })
    .load({ fields: { pin: t.int().secret() } })
    .catch((thrown) => thrown);
  expect(error.message).toContain(file);
  expect(inspect(error)).not.toContain('hunter2');
});

test("TOML's own types reach the fields that want them", async () => {
  const toml =
    'id = 9007199254740993\nday = 2026-01-02\nany = "12"\n[limits]\na = "1"\n[db]\nMAX-SIZE = 2\n[__proto__]\nid = 1';
  const fields = {
    id: t.bigint(),
    day: t.string(),
    any: t.json(),
    limits: t.pairs(t.int()),
    db: t.object({ maxSize: t.int() }),
  };
  const { values, warnings } = await project({ 'team.toml': toml }).load({ fields });
  expect(values).toEqual({
    id: 9007199254740993n,
    day: '2026-01-02',
    any: '12',
    limits: { a: 1 },
    db: { maxSize: 2 },
  });
  expect(warnings).toEqual(['team.toml:8: "__proto__" is not a known key.']);
});
