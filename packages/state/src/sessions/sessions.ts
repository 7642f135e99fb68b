import { CopyRemover } from '../disk/copies.js';
import type { JsonObject } from '../disk/header.js';
import type { StateFolder } from '../disk/state-folder.js';
import type { ParsedFile } from '../disk/stored-file.js';
import { type DocumentOptions, versionOf } from '../document/document-file.js';
import { checkInteger, stateError } from '../errors/state-error.js';
import { LatestSessions } from './latest-sessions.js';
import { revisionOf, SessionFiles } from './session-files.js';
import type { SavedSessions } from './types.js';

/** The revision that a save gives a session. Throws if it is not at the one that the caller expects. */
function nextRevision(file: string, stored: ParsedFile | undefined, expected: number | undefined): number {
  // Nothing is lost by saving again a session that has been removed.
  const revision = stored ? revisionOf(stored) : (expected ?? 0);
  if (expected === undefined || expected === revision) return revision + 1;
  throw stateError('conflict', `${file} has been saved by another program since it was loaded.`, {
    file,
    hint: 'Load it again, or save under another id.',
  });
}

export function openSessions<T>(folder: StateFolder, options: DocumentOptions<T>): SavedSessions<T> {
  versionOf(options);
  const files = new SessionFiles(folder, options);
  const latest = new LatestSessions(folder, files);

  const load = async (id: string) => {
    const document = files.byId(id);
    const loaded = await document.read();
    if (!loaded) return undefined;
    const { savedAt, metadata, revision } = files.headOf(document.file, loaded.stored);
    return { id, savedAt, metadata, revision, state: loaded.value };
  };

  return {
    load,
    list: async () =>
      files.reported(files.list()).map(({ id, savedAt, metadata }) => ({ id, savedAt, metadata })),
    async latest({ folder: workingFolder } = {}) {
      const id = latest.find(workingFolder);
      return id === undefined ? undefined : load(id);
    },
    async save({ id, state, metadata, ifRevision }) {
      const document = files.byId(id);
      const given = metadata && { metadata: document.encode(metadata, 'metadata') };
      const json = document.encode(state);
      await latest.recordSave(id, (newestTime) =>
        document.writeJson(json, (before): JsonObject => {
          const savedAt = folder.now();
          const sortTime = Date.parse(savedAt) > newestTime ? undefined : newestTime + 1;
          return {
            id,
            savedAt,
            sortTime,
            revision: nextRevision(document.file.path, before, ifRevision),
            ...given,
          };
        }),
      );
    },
    async remove(id) {
      const wasThere = await files.byId(id).remove();
      latest.forget();
      return wasThere;
    },
    async prune({ keep, before }) {
      if (keep !== undefined) checkInteger('keep', keep, 0);
      const names = files.names();
      if (!before && names.length <= (keep ?? Infinity)) return [];
      const copies = new CopyRemover();
      const removed: string[] = [];
      for (const [index, { id, savedAt }] of files.reported(files.list(names)).entries()) {
        if (index < (keep ?? Infinity) && !(before && new Date(savedAt) < before)) continue;
        const document = files.byId(id);
        // One that has been saved since it was listed is in use.
        const isGone = await document.withLockUnlessNewer(
          (lock, stored) =>
            stored && document.file.savedAt(stored) === savedAt && document.file.remove(lock, copies),
        );
        if (isGone) removed.push(id);
      }
      if (removed.length > 0) latest.forget();
      return removed;
    },
  };
}
