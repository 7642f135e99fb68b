import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@virgule/schema';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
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
  const encrypt = (text, to = 'test@example.com') => gpg(['--encrypt', '--recipient', to], text);

  beforeAll(() => {
    env.GNUPGHOME = mkdtempSync(join(tmpdir(), 'gpg-'));
    gpg(['--passphrase', '', '--quick-generate-key', 'test@example.com', 'future-default']);
    writeFileSync(join(env.GNUPGHOME, 'gpg-agent.conf'), 'default-cache-ttl 0\ns2k-count 65536\n');
    spawnSync('gpgconf', ['--homedir', env.GNUPGHOME, '--reload', 'gpg-agent']);
    gpg(['--passphrase', 'sesame', '--quick-generate-key', 'locked@example.com', 'future-default']);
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

  test('a passphrase is asked for on the terminal, though GPG_TTY is not set', async () => {
    const { cwd, write } = project({ [`${store}/apiKey.gpg`]: encrypt('s3cret', 'locked@example.com') });
    const from = (name) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
    write(
      'app.mjs',
      `import { loadConfig } from ${from('config')};
      import { t } from ${from('schema')};
      console.log((await loadConfig({ app: 'team', fields: { apiKey: t.string().secret() } })).values);`,
    );
    // `script` gives the app a pseudo-terminal.
    const child = spawn(
      'script',
      ['-qec', `stty rows 24 cols 80; "${process.execPath}" app.mjs`, 'screen.log'],
      {
        cwd,
        env: { ...env, HOME: join(cwd, 'home'), TERM: 'xterm', NO_COLOR: '1' },
      },
    );
    onTestFinished(() => void child.kill());
    const closed = once(child, 'close');
    let screen = '';
    child.stdout.on('data', (data) => {
      screen += data;
    });
    await vi.waitUntil(() => screen.includes('Passphrase:') || child.exitCode !== null, 40_000);
    expect(screen).toContain('Passphrase:');
    child.stdin.write('sesame\r');
    await closed;
    expect(screen).toContain("{ apiKey: 's3cret' }");
  });

  test('PASSWORD_STORE_GPG_OPTS reaches gpg', async () => {
    const { load, cwd } = project({
      [`${store}/apiKey.gpg`]: encrypt('s3cret', 'locked@example.com'),
      phrase: 'sesame',
    });
    const PASSWORD_STORE_GPG_OPTS = ` --pinentry-mode loopback  --passphrase-file ${join(cwd, 'phrase')}`;
    expect((await load({ fields, env: { ...env, PASSWORD_STORE_GPG_OPTS } })).values.apiKey).toBe('s3cret');
  });

  test('without decrypt, gpg is not run and a required secret stays unset', async () => {
    const { load } = project({ [`${store}/apiKey.gpg`]: 'not encrypted' });
    expect((await load({ fields: { apiKey: t.string().secret() }, env, decrypt: false })).values).toEqual({});
  });
});
