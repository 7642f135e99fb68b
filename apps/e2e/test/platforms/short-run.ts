import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { keys } from '../terminal.js';
import { open, scratchFile } from '../ui-shell.js';

/** How to start a program on some platform. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs a program to its end. Its streams are files, since Windows programs under Wine cannot use Unix pipes. */
export async function finish({ command, args, cwd, env }: Launch, ...more: string[]) {
  const files = ['stdin', 'stdout', 'stderr'].map(scratchFile);
  const stdio = files.map((file) => openSync(file, 'w+'));
  const child = spawn(command, [...args, ...more], { cwd, env: { ...process.env, ...env }, stdio });
  const [status] = await once(child, 'exit').finally(() => stdio.map((descriptor) => closeSync(descriptor)));
  const [, stdout, stderr] = files.map((file) => readFileSync(file, 'utf8'));
  return { status, stdout, stderr };
}

/** Declares the tests that every platform must pass. `launch` starts fixtures/short-run.js there. */
export function shortRun(launch: () => Launch): void {
  function withNewState(): Launch {
    const { env, ...rest } = launch();
    return { ...rest, env: { ...env, STATE: dirname(scratchFile('state')) } };
  }

  test('one command gives its value, and a wrong one its exit code', async () => {
    const app = withNewState();
    expect(await finish(app, 'terminal', 'invite', 'a@example.com', '--json')).toEqual({
      status: 0,
      stdout: '"Invited a@example.com"\n',
      stderr: '',
    });
    expect(await finish(app, 'terminal', 'invite', 'nope')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('email'),
    });
  });

  test.each(['terminal', 'ink'])('the prompt of %s completes a line, runs it and ends', async (renderer) => {
    const { args, ...options } = withNewState();
    // Wine counts escape codes as cells, and so spoils the layout and wraps early. Only what is sent is checked.
    const terminal = open([...args, renderer], { ...options, columns: 400 });
    const waitFor = (text: string) => terminal.waitFor(() => terminal.raw.includes(text), 120_000);
    await waitFor('app>');
    terminal.type('/inv');
    await waitFor('Invite someone');
    terminal.type(keys.tab);
    await waitFor('<email>');
    terminal.enter('b@example.com');
    await waitFor('Invited b@example.com');
    terminal.enter('/exit');
    expect((await terminal.exited).exitCode).toBe(0);
  });

  test('four writers of one document lose no update', async () => {
    const app = withNewState();
    const writers = await Promise.all([1, 2, 3, 4].map(() => finish(app, 'terminal', 'count', '15')));
    expect(writers).toMatchObject(Array(4).fill({ status: 0, stderr: '' }));
    expect((await finish(app, 'terminal', 'count', '0')).stdout).toBe('60\n');
  });
}
