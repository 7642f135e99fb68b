import { dirname, resolve } from 'node:path';
import { sanitize } from '@virgule/format/text';
import { appendToOwnedFile, makeOwnedFolder } from '@virgule/internal/ownership';
import { failure, type Session } from '@virgule/store';

/** Adds the session's records and errors to a file, each as it comes. Throws if the file cannot be written. */
export function logTo(session: Session, name: string, isVerbose: boolean): void {
  const file = resolve(name);
  const append = (text: string): void => appendToOwnedFile(file, text);
  const record = (level: string, message: string): void =>
    append(`${new Date().toISOString()} ${level} ${sanitize(message).replaceAll('\n', '\n  ')}\n`);
  try {
    makeOwnedFolder(dirname(file));
    append('');
  } catch (error) {
    throw failure(`The log file ${name} cannot be written: ${(error as Error).message}`);
  }
  session.on('log', ({ level, message }) => (level !== 'debug' || isVerbose) && record(level, message));
  session.on('error', ({ error }) => record('error', error.message));
}
