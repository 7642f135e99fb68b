import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadConfig } from '../src/index.js';
import { fields, project } from './project.js';

const isPosix = process.platform !== 'win32';

test.each([
  ['.env', 'TEAM_NAME= #paste yours here'],
  ['.env', 'TEAM_NAME =\t#paste yours here'],
  ['team.conf', '[team]\nname = ;note'],
  ['team.conf', '[team]\nname = #paste yours here'],
])('in %s, %j is the empty text', async (file, text) => {
  expect(await project({ [file]: text }).load()).toMatchObject({ values: { name: '' }, warnings: [] });
});

test('one word after # is a comment too, with a warning that does not quote it', async () => {
  const { values, warnings } = await project({ '.env': 'TEAM_NAME= #general' }).load();
  expect([values.name, warnings]).toEqual([
    '',
    [
      '.env:1: "TEAM_NAME" is empty, since # after a space starts a comment. If that is its value, put it in quotes.',
    ],
  ]);
});

test('a colour in an INI file is a value', async () => {
  expect((await project({ 'team.ini': 'name = #ff0000 ; red' }).load()).values.name).toBe('#ff0000');
});

test.each([
  ['encrypted by git-crypt', Buffer.from('\0GITCRYPT\0\x8f\x01\x02\xfe', 'latin1'), '.env holds binary data'],
  ['encrypted by Ansible', '$ANSIBLE_VAULT;1.1;AES256\n3938', '.env is encrypted.'],
  ['encrypted by dotenvx', `TEAM_NAME="encrypted:${'Ab+/'.repeat(30)}"`, '.env:1: TEAM_NAME is encrypted.'],
  ['encrypted by SOPS', 'TEAM_NAME=ENC[AES256_GCM,data:Ab==,type:str]', '.env:1: TEAM_NAME is encrypted.'],
  [
    'in Windows-1251',
    Buffer.from('GREETING=\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'),
    '.env has an unknown or mixed encoding',
  ],
])('a .env that is %s earns a warning, and the rest loads', async (_, content, warning) => {
  const { values, warnings } = await project({ '.env': content, 'team.toml': 'name = "file"' }).load();
  expect([values.name, warnings]).toEqual(['file', [expect.stringContaining(warning)]]);
});

test.runIf(isPosix)('a .env that may not be read earns a warning', () => {
  const { cwd } = project({ '.env': 'OTHER=1' });
  chmodSync(cwd, 0o755);
  chmodSync(join(cwd, '.env'), 0);
  // Root may read anything, so as root the process takes on an ordinary user's rights.
  const program = `
    import { loadConfig } from '@virgule/config';
    if (process.getuid() === 0) process.setuid(65534);
    console.log((await loadConfig({ app: 'team', fields: {}, cwd: process.argv[1], userFile: false })).warnings[0]);`;
  const options = { cwd: fileURLToPath(new URL('..', import.meta.url)), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program, cwd], options)).toBe(
    '.env cannot be read: permission is denied. It is not used.\n',
  );
});

test.runIf(isPosix)(
  'a .env that is a pipe is read if it has a writer, and earns a warning if not',
  async () => {
    const { cwd, load } = project();
    execFileSync('mkfifo', [join(cwd, '.env')]);
    expect((await load()).warnings).toEqual([
      '.env is a pipe that nothing has finished writing to. It is not used.',
    ]);
    const [{ values }] = await Promise.all([load(), writeFile(join(cwd, '.env'), 'TEAM_PORT=1')]);
    expect(values.port).toBe(1);
  },
);

test('.env can be turned off', async () => {
  expect((await project({ '.env': 'TEAM_PORT=1' }).load({ dotenv: false })).values.port).toBe(80);
});

test('a variable in lower case is used or warned of, never both', async () => {
  const { cwd } = project();
  const load = (env) => loadConfig({ app: 'team', fields, cwd, env, userFile: false });
  const variables = { team_port: '1' };
  expect(await load(variables)).toMatchObject({
    values: { port: 80 },
    warnings: [expect.stringContaining('"team_port"')],
  });
  // On Windows, process.env finds a name in any case.
  const asOnWindows = new Proxy(variables, { get: (target, name) => target[String(name).toLowerCase()] });
  expect(await load(asOnWindows)).toMatchObject({ values: { port: 1 }, warnings: [] });
});
