/**
 * Call this when the terminal may have been closed. As it exits, Node resets each terminal that it started with, and
 * aborts on one that has gone, unless its file descriptor is closed first.
 */
export async function closeLostTerminalsAtExit(): Promise<void> {
  // Loaded late, since most runs never need them.
  const [{ closeSync, fstatSync }, { isatty }] = await Promise.all([import('node:fs'), import('node:tty')]);
  process.once('exit', () => {
    for (const fd of [0, 1, 2]) {
      try {
        if (fstatSync(fd).isCharacterDevice() && !isatty(fd)) closeSync(fd);
      } catch {
        // It is closed already.
      }
    }
  });
}
