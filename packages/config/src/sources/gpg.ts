import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { configError } from '../core/config-error.js';
import type { Environment } from '../core/options.js';

/** The name of the terminal that this process is in, such as `/dev/pts/1`. */
function terminalName(): string | undefined {
  const descriptor = [0, 2].find(isatty);
  if (descriptor === undefined) return undefined;
  const { status, stdout } = spawnSync('tty', { stdio: [descriptor, 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * What gpg prints, or nothing when it is not installed. It is run as `pass` runs it: with `PASSWORD_STORE_GPG_OPTS`,
 * and told of the terminal on which to ask for a passphrase. `about` names the entry in an error.
 */
export async function runGpg(
  args: readonly string[],
  about: string,
  env: Environment,
): Promise<Uint8Array | undefined> {
  const terminal = env.GPG_TTY || terminalName();
  const options = env.PASSWORD_STORE_GPG_OPTS?.split(/\s+/).filter(Boolean) ?? [];
  const child = spawn('gpg', [...options, '--quiet', '--yes', ...(terminal ? [] : ['--batch']), ...args], {
    env: { PATH: process.env.PATH, ...env, GPG_TTY: terminal },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let reason: string;
  try {
    const [[code, signal], output, errors] = await Promise.all([
      once(child, 'close'),
      buffer(child.stdout),
      buffer(child.stderr),
    ]);
    if (code === 0) return output;
    reason = errors.toString().trim().split('\n').at(-1) || `gpg ended with ${code ?? signal}`;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    reason = `gpg ended with ${code}`;
  }
  throw configError(
    'failed',
    `${about} could not be decrypted (${reason}).`,
    'Unlock your key, or set the value another way.',
  );
}
