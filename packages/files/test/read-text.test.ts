import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from '../src/index.js';

const dir = mkdtempSync(join(tmpdir(), 'files-'));
afterAll(() => rmSync(dir, { recursive: true }));

test('a file is decoded, and may be exactly as large as the limit', async () => {
  writeFileSync(join(dir, 'a'), '\ufeffé\r\n', 'utf16le');
  expect(await readText(join(dir, 'a'), { limit: 8 })).toBe('é\n');
  await expect(readText(join(dir, 'a'), { limit: 7, name: 'a' })).rejects.toMatchObject({
    code: 'limit',
    message: 'a is larger than the file size limit of 7 bytes.',
  });
});

test('a missing file and a folder are named, and keep the system’s code', async () => {
  await expect(readText(join(dir, 'none'))).rejects.toMatchObject({
    code: 'ENOENT',
    message: `${join(dir, 'none')} does not exist.`,
    hint: 'Check the path and its spelling.',
  });
  await expect(readText(dir)).rejects.toMatchObject({
    code: 'EISDIR',
    message: `${dir} is a folder, not a file.`,
  });
});

test.runIf(process.platform !== 'win32')('a pipe is read to its end, within the limit', async () => {
  const pipe = join(dir, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const long = 'line\n'.repeat(50_000);
  expect((await Promise.all([readText(pipe), writeFile(pipe, long)]))[0]).toBe(long);
  await Promise.all([
    expect(readText(pipe, { limit: 3 })).rejects.toMatchObject({ code: 'limit' }),
    writeFile(pipe, 'four'),
  ]);
});

test.runIf(process.platform !== 'win32')(
  'with a timeout, a pipe is read if its writer finishes in time',
  async () => {
    const pipe = join(dir, 'timed');
    execFileSync('mkfifo', [pipe]);
    const timedOut = {
      code: 'ETIMEDOUT',
      message: `${pipe} is a pipe that nothing has finished writing to.`,
    };
    await expect(readText(pipe, { pipeTimeout: 3_600_000 })).rejects.toMatchObject(timedOut);

    const silentWriter = openSync(pipe, 'r+');
    await expect(readText(pipe, { pipeTimeout: 20 })).rejects.toMatchObject(timedOut);
    closeSync(silentWriter);
    const [text] = await Promise.all([
      readText(pipe, { pipeTimeout: 3_600_000 }),
      writeFile(pipe, 'in time'),
    ]);
    expect(text).toBe('in time');
  },
);
