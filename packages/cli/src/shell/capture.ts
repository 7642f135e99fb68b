import { truncateSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { expandHome } from '@virgule/files';
import { type Capture, failure } from '@virgule/store';
import { plainTextUi } from './plain-text-ui.js';

const reasons: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function unwritable(path: string, error: unknown): Error {
  const { code = 'EIO' } = error as NodeJS.ErrnoException;
  return failure(`${path} cannot be written: ${reasons[code] ?? code}.`);
}

/**
 * Writes output to a file as it comes. The file is opened first, so that no command runs in vain. It is emptied only
 * once there is something to put in it, so a command that fails without output leaves it as it was.
 */
export async function captureInFile(path: string, append: boolean): Promise<Capture> {
  const file = await open(expandHome(path), 'a').catch((error) => Promise.reject(unwritable(path, error)));
  let needsEmptying = !append && (await file.stat()).isFile();
  let fault: Error | undefined;
  const write = (data: string | Uint8Array): void => {
    try {
      // Windows cannot shorten a file through a handle that appends.
      if (needsEmptying) truncateSync(expandHome(path));
      needsEmptying = false;
      if (!fault) writeFileSync(file.fd, data);
    } catch (error) {
      fault ??= unwritable(path, error);
    }
  };
  return {
    ui: plainTextUi((data) => data.length > 0 && write(data)),
    async end(succeeded) {
      if (succeeded) write('');
      await file.close();
      if (fault) throw fault;
      return undefined;
    },
  };
}

/** Keeps output for a program, which has the terminal only once the command has ended. */
export function captureInMemory(limit: number): Capture {
  let pieces: Uint8Array[] = [];
  let size = 0;
  return {
    ui: plainTextUi((data) => {
      size += Buffer.byteLength(data);
      if (size <= limit) pieces.push(Buffer.from(data));
      else pieces = [];
    }),
    async end() {
      if (size <= limit) return Buffer.concat(pieces);
      throw failure(`The output has ${size} bytes, which is past the pipe limit of ${limit}.`, {
        code: 'limit',
        hint: 'Send it to a file with >.',
      });
    },
  };
}
