import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { compiled } from './compiled.js';

const home = mkdtempSync(join(tmpdir(), 'devices-'));
afterAll(() => rmSync(home, { recursive: true }));

describe.each(compiled('device-controller'))('compiled by %s', (_, program) => {
  const run = (...lines) =>
    spawnSync(process.execPath, [program, '--keep-going'], {
      input: lines.join('\n'),
      env: { HOME: home },
      encoding: 'utf8',
    });

  test('a script drives children, bytes, a setting and a delegate', () => {
    const { stdout, stderr } = run(
      'attach lamp',
      'lamp.send 0xde 0xad',
      'lamp.set echo off',
      'lamp.bootloader',
      "flash b'v2'",
      'exit',
      'lamp bootloader show',
      'lamp.setValue 3',
    );
    expect(stderr).toBe('');
    expect(stdout.split('\n')).toEqual([
      'Attached lamp',
      'lamp <- de ad',
      'lamp -> de ad',
      'echo = false',
      'Flashed 2 bytes',
      'Firmware: 76 32',
      'lamp <- 01 03',
      'lamp is at 3',
      '',
    ]);
  });

  test('rules and choices refuse lines by name', () => {
    const { stderr, status } = run(
      'attach lamp',
      'attach lamp',
      "lamp.send b'too long to send'",
      'lamp.set-value 1',
      'lamp.bootloader show',
      'detach lamp',
      'detach lamp',
    );
    expect(stderr).toMatch(
      /name must be free.*at most 8 bytes.*output must be at 0.*"lamp" is not a device/s,
    );
    expect(status).toBe(2);
  });
});
