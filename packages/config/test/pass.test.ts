import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { project } from './project.js';

const hasGpg = spawnSync('gpg', ['--version']).status === 0;
if (!hasGpg) console.warn('gpg is not installed, so the tests that decrypt a password store are skipped.');

const store = 'home/.password-store';
const fields = { apiKey: t.string().secret().default('none'), user: t.string().default('none') };

test('no store is no error', async () => {
  expect((await project().load({ fields })).values.apiKey).toBe('none');
});

test('no gpg is no error, however many entries match', async () => {
  const { load, cwd } = project({ [`${store}/apiKey.gpg`]: '', [`${store}/old/apiKey.gpg`]: '' });
  expect((await load({ fields, env: { PATH: cwd } })).values.apiKey).toBe('none');
});

describe.runIf(hasGpg)('with a throwaway key', () => {
  const env = { PATH: process.env.PATH, GNUPGHOME: '' };
  const gpg = (args, input) => execFileSync('gpg', ['--batch', ...args], { env, input, stdio: 'pipe' });
  const encrypt = (text) => gpg(['--encrypt', '--recipient', 'test@example.com'], text);

  beforeAll(() => {
    env.GNUPGHOME = mkdtempSync(join(tmpdir(), 'gpg-'));
    gpg(['--passphrase', '', '--quick-generate-key', 'test@example.com', 'future-default']);
  }, 60_000);
  afterAll(() => {
    spawnSync('gpgconf', ['--homedir', env.GNUPGHOME, '--kill', 'all']);
    rmSync(env.GNUPGHOME, { recursive: true, force: true, maxRetries: 3 });
  });

  test('a secret is found anywhere in the store, decrypted and trimmed; other fields are not looked for', async () => {
    const { load, cwd } = project({
      [`${store}/work/$(x) y/api-key.gpg`]: encrypt(' s3cret\n'),
      [`${store}/user.gpg`]: encrypt('x'),
    });
    symlinkSync(join(cwd, store), join(cwd, store, 'loop'));
    const { values, sources } = await load({ fields, env });
    expect(values).toEqual({ apiKey: 's3cret', user: 'none' });
    expect(sources.apiKey).toMatchObject({ kind: 'pass', label: 'pass work/$(x) y/api-key' });
  });

  test('PASSWORD_STORE_DIR names the store, and the value converts by its type', async () => {
    const { load, cwd } = project({ 'vault/pin.gpg': encrypt('1234\n') });
    const options = {
      fields: { pin: t.int().secret() },
      env: { ...env, PASSWORD_STORE_DIR: join(cwd, 'vault') },
    };
    expect((await load(options)).values.pin).toBe(1234);
  });

  test('two matches are an error that names both', async () => {
    const { load } = project({
      [`${store}/a/apiKey.gpg`]: encrypt('1'),
      [`${store}/b/api_key.gpg`]: encrypt('2'),
    });
    await expect(load({ fields, env })).rejects.toThrow('more than one apiKey: a/apiKey, b/api_key.');
  });

  test('an entry that cannot be decrypted is an error, unless something else set the field', async () => {
    const { load } = project({ [`${store}/apiKey.gpg`]: 'not encrypted' });
    await expect(load({ fields, env })).rejects.toThrow('pass apiKey could not be decrypted (gpg:');
    expect((await load({ fields, env: { ...env, TEAM_API_KEY: 'env' } })).values.apiKey).toBe('env');
    expect((await load({ fields, env, pass: false })).values.apiKey).toBe('none');
  });
});
