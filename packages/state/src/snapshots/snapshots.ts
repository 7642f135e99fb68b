import { join } from 'node:path';
import { CopyRemover } from '../disk/copies.js';
import { fileNameOf } from '../disk/file-name.js';
import type { StateFolder } from '../disk/state-folder.js';
import { StoredFile } from '../disk/stored-file.js';
import { DocumentFile, type DocumentOptions, versionOf } from '../document/document-file.js';
import { checkInteger, codeOf } from '../errors/state-error.js';
import { pointerIn } from './pointer.js';
import { headOf, type RoundFile, roundFile, roundFilesIn } from './round-files.js';
import type { Checkpoint, Snapshot, Snapshots, SnapshotsOptions } from './types.js';

export function openSnapshots<T, Part>(
  folder: StateFolder,
  name: string,
  options: SnapshotsOptions<T, Part>,
): Snapshots<T, Part> {
  const partOptions = options.checkpoints ?? (options as DocumentOptions<unknown> as DocumentOptions<Part>);
  versionOf(options);
  versionOf(partOptions);
  if (options.keep !== undefined) checkInteger('keep', options.keep, 1);
  const dir = join(folder.dir, 'snapshots', fileNameOf(name));
  const pointer = pointerIn(folder, dir);

  const roundAt = ({ fileName }: RoundFile) =>
    new DocumentFile(new StoredFile(folder, join(dir, fileName), 'snapshot'), 'data', options);
  const checkpointAt = ({ fileName }: RoundFile) =>
    new DocumentFile(new StoredFile(folder, join(dir, fileName), 'checkpoint'), 'data', partOptions);
  const rounds = () => roundFilesIn(dir).filter((file) => !file.isCheckpoint);

  /** The latest time that has been read in each round. Saves within a round are ordered by their times. */
  const latestTimes = new Map<number, string>();
  const noteTime = (round: number, savedAt: string): string => {
    if (savedAt > (latestTimes.get(round) ?? '')) latestTimes.set(round, savedAt);
    return savedAt;
  };
  /** The time for a save: now, unless the clock has been set back since the round was begun. */
  const nextTime = (round: number): string => {
    const [now, last] = [folder.now(), latestTimes.get(round)];
    if (last === undefined || now > last) return now;
    return noteTime(round, new Date(Date.parse(last) + 1).toISOString());
  };

  const readRound = async (at: RoundFile): Promise<Snapshot<T> | undefined> => {
    const document = roundAt(at);
    const loaded = await document.read();
    if (!loaded) return undefined;
    const { savedAt, stats } = headOf(document.file, loaded.stored);
    return { round: at.round, savedAt: noteTime(at.round, savedAt), stats, data: loaded.value };
  };

  const readCheckpoint = async (at: RoundFile): Promise<Checkpoint<Part> | undefined> => {
    const document = checkpointAt(at);
    const loaded = await document.read();
    if (!loaded) return undefined;
    const { savedAt, name } = headOf(document.file, loaded.stored);
    return { round: at.round, name, savedAt: noteTime(at.round, savedAt), data: loaded.value };
  };

  /** A torn file is passed over. A whole one that is newer, or does not fit its schema, is still an error. */
  const skipDamaged = (error: unknown): undefined => {
    if (codeOf(error) !== 'damaged') throw error;
    folder.notify(`A damaged snapshot was passed over. ${(error as Error).message}`);
  };

  const latest = async () => {
    for (const file of rounds()) {
      const snapshot = await readRound(file).catch(skipDamaged);
      if (snapshot) return snapshot;
    }
    return undefined;
  };

  const checkpointAfter = async (snapshot?: Snapshot<T>) => {
    let newest: Checkpoint<Part> | undefined;
    for (const file of roundFilesIn(dir)) {
      if (file.round < ((newest ?? snapshot)?.round ?? 0)) break;
      const found = file.isCheckpoint ? await readCheckpoint(file).catch(skipDamaged) : undefined;
      const rival = newest ?? snapshot;
      if (found && (!rival || found.round > rival.round || found.savedAt > rival.savedAt)) newest = found;
    }
    return newest;
  };

  const remove = async (files: readonly RoundFile[]) => {
    const copies = new CopyRemover();
    for (const file of files) await (file.isCheckpoint ? checkpointAt(file) : roundAt(file)).remove(copies);
    return files.flatMap((file) => (file.isCheckpoint ? [] : [file.round]));
  };

  /** Counts back from a round known to be whole, so that torn files above it never push it out. */
  const pruneFrom = (whole: number, keep: number) => {
    const files = roundFilesIn(dir).filter((file) => file.round <= whole);
    const oldest = files.filter((file) => !file.isCheckpoint)[keep - 1]?.round ?? 0;
    return remove(files.filter((file) => file.round < oldest).reverse());
  };

  return {
    dir,
    latest,
    load: async (round) => readRound(roundFile(round)),
    loadCheckpoint: async (round, name) => readCheckpoint(roundFile(round, name)),
    async save(round, value, { stats = {} } = {}) {
      const file = roundFile(round);
      const document = roundAt(file);
      const head = {
        round,
        savedAt: nextTime(round),
        stats: document.encode(stats, 'stats') as typeof stats,
      };
      const data = await document.write(head, value, true);
      await pointer.move(round, file.fileName, false);
      if (options.keep !== undefined) await pruneFrom(round, options.keep);
      return { ...head, data };
    },
    async checkpoint(round, name, value) {
      const head = { round, name, savedAt: nextTime(round) };
      return { ...head, data: await checkpointAt(roundFile(round, name)).write(head, value, true) };
    },
    async list() {
      const heads: Omit<Snapshot, 'data'>[] = [];
      for (const file of rounds().reverse()) {
        const found = await readRound(file).catch(skipDamaged);
        if (found) heads.push({ round: found.round, savedAt: found.savedAt, stats: found.stats });
      }
      return heads;
    },
    async recover() {
      const snapshot = await latest();
      if (snapshot) await pointer.move(snapshot.round, roundFile(snapshot.round).fileName, true);
      return { snapshot, checkpoint: await checkpointAfter(snapshot) };
    },
    async prune({ keep }) {
      checkInteger('keep', keep, 1);
      const whole = await latest();
      return whole ? pruneFrom(whole.round, keep) : [];
    },
    async clear() {
      const files = roundFilesIn(dir);
      // Highest first: if this is cut short, what is left is the unbroken start of the work.
      await remove(files);
      if (files.length > 0) await pointer.remove();
    },
  };
}
