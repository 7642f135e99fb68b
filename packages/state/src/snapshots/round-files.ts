import { fileNameOf } from '../disk/file-name.js';
import { namesIn } from '../disk/file-system.js';
import { isRecord } from '../disk/header.js';
import type { ParsedFile, StoredFile } from '../disk/stored-file.js';
import { checkInteger } from '../errors/state-error.js';

/** A round's file, or one of its checkpoints. */
export interface RoundFile {
  readonly fileName: string;
  readonly round: number;
  readonly isCheckpoint: boolean;
}

export function roundFile(round: number, checkpoint?: string): RoundFile {
  const number = String(checkInteger('A round', round, 0)).padStart(6, '0');
  const isCheckpoint = checkpoint !== undefined;
  const fileName = isCheckpoint ? `round-${number}.${fileNameOf(checkpoint)}.json` : `round-${number}.json`;
  return { fileName, round, isCheckpoint };
}

/** Highest round first. */
export function roundFilesIn(dir: string): RoundFile[] {
  return namesIn(dir)
    .flatMap((fileName) => {
      const match = /^round-(\d+)(\.[^.]+)?\.json$/.exec(fileName);
      return match ? [{ fileName, round: Number(match[1]), isCheckpoint: match[2] !== undefined }] : [];
    })
    .sort((a, b) => b.round - a.round);
}

/** The fields beside a round's or a checkpoint's data. */
export function headOf(file: StoredFile, stored: ParsedFile) {
  const { stats = {}, name = '' } = stored.json;
  if (!isRecord(stats)) throw file.wrongValue(stored, ['stats'], 'Expected an object.');
  if (typeof name !== 'string') throw file.wrongValue(stored, ['name'], 'Expected a string.');
  return { savedAt: file.savedAt(stored), stats, name };
}
