import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { binOf } from '../../../../tooling/test-tools.js';
import { fixture } from '../ui-shell.js';
import { finish, shortRun } from './short-run.js';

describe.each([
  { tool: 'node22', program: 'node', version: /^v22\./, args: [] },
  { tool: 'node26', program: 'node', version: /^v26\./, args: [] },
  { tool: 'bun', program: 'bun', version: /^1\./, args: [] },
  {
    tool: 'deno',
    program: 'deno',
    version: /^deno 2\./,
    args: ['run', '-A', '--no-config', '--node-modules-dir=manual'],
  },
] as const)('$tool', { timeout: 300_000 }, ({ tool, program, version, args }) => {
  const command = () => join(binOf(tool), program);

  test('is the runtime that it claims to be', async () => {
    expect((await finish({ command: command(), args: ['--version'] })).stdout).toMatch(version);
  });

  shortRun(() => ({
    command: command(),
    args: [...args, fixture('short-run')],
    env: { DENO_NO_UPDATE_CHECK: '1' },
  }));
});
