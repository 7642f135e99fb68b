import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/router.js', import.meta.url));
const router = (...lines) =>
  spawnSync(process.execPath, [program], { input: lines.join('\n'), encoding: 'utf8', env: {} });

test('an interface is configured two modes down, by abbreviations', () => {
  const { stdout } = router(
    'conf',
    'int eth0',
    'addr 10.0.0.1',
    'sho int eth0 st',
    'shut',
    'exit',
    'exit',
    'sh int eth0 st',
  );
  expect(stdout).toBe('eth0 is up, 10.0.0.1\neth0 is down, 10.0.0.1\n');
});

test('a wrong interface is refused with the choices', () => {
  expect(router('show interface eth9 status')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Choices: eth0, eth1.'),
  });
});
