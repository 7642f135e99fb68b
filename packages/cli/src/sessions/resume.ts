import { failure, type SavedSession, type SavedSessions, type Session } from '@virgule/store';
import { latest } from '../flags.js';

/** A session's `title`, `folder` or `lastCommand`. The metadata of a stored session may hold anything. */
export function metadataText({ metadata }: Pick<SavedSession, 'metadata'>, key: string): string | undefined {
  const value = metadata[key];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The session that was saved last in `folder`, or else anywhere. */
async function latestIn(
  sessions: SavedSessions,
  folder: string | undefined,
): Promise<SavedSession | undefined> {
  const found = await sessions.latest({ folder });
  if (!found) return sessions.latest();
  if (metadataText(found, 'folder') === folder) return found;
  // These sessions cannot be asked by folder.
  const own = (await sessions.list()).find((saved) => metadataText(saved, 'folder') === folder);
  return own ? sessions.load(own.id) : found;
}

/** Loads the session with an id, or the one that `latest` means in `folder`. Fails if there is none. */
export async function findSession(
  sessions: SavedSessions,
  id: string,
  folder: string | undefined,
): Promise<SavedSession> {
  const found = await (id === latest ? latestIn(sessions, folder) : sessions.load(id));
  if (found) return found;
  const ids = (await sessions.list()).slice(0, 5).map((saved) => saved.id);
  const hint =
    ids.length > 0
      ? `The latest are: ${ids.join(', ')}.`
      : 'A session is saved once a command changes its state.';
  throw failure(`There is no saved session${id === latest ? '' : ` "${id}"`}.`, {
    code: 'invalid-value',
    hint,
  });
}

/** Emits `resumed`, after a notice if the session was saved in another folder than `folder`. */
export function announceResumed(
  session: Session,
  saved: SavedSession,
  folder: string | undefined,
): Promise<void> {
  const savedIn = metadataText(saved, 'folder');
  if (savedIn !== undefined && savedIn !== folder) {
    session.log.warn(`The session ${saved.id} was saved in another folder: ${savedIn}`);
  }
  return session.emit('resumed', {
    id: saved.id,
    savedAt: saved.savedAt,
    title: metadataText(saved, 'title'),
  });
}
