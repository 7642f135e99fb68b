import type { DocumentOptions } from '../document/document-file.js';

/** A finished round. */
export interface Snapshot<T = unknown> {
  readonly round: number;
  /** An ISO 8601 time. */
  readonly savedAt: string;
  readonly stats: Readonly<Record<string, unknown>>;
  readonly data: T;
}

/** Work saved part of the way through a round. */
export interface Checkpoint<T = unknown> {
  readonly round: number;
  readonly name: string;
  /** An ISO 8601 time. */
  readonly savedAt: string;
  readonly data: T;
}

/** The data of rounds, and how many to keep. */
export interface SnapshotsOptions<T, Part = T> extends DocumentOptions<T> {
  /** How many rounds each `save` leaves. Default: all. */
  readonly keep?: number;
  /** The data of checkpoints, if it differs from that of rounds. */
  readonly checkpoints?: DocumentOptions<Part>;
}

/** Long work done in numbered rounds, from 0 or 1. */
export interface Snapshots<T = unknown, Part = T> {
  readonly dir: string;
  save(round: number, data: T, options?: { readonly stats?: Snapshot['stats'] }): Promise<Snapshot<T>>;
  load(round: number): Promise<Snapshot<T> | undefined>;
  /** The highest round that is whole. */
  latest(): Promise<Snapshot<T> | undefined>;
  /** The whole rounds, lowest first. */
  list(): Promise<Omit<Snapshot, 'data'>[]>;
  /** Saves work within a round, replacing that round's checkpoint of the same name. */
  checkpoint(round: number, name: string, data: Part): Promise<Checkpoint<Part>>;
  loadCheckpoint(round: number, name: string): Promise<Checkpoint<Part> | undefined>;
  /** Where to carry on: the highest whole round, and the newest whole checkpoint after it. */
  recover(): Promise<{ readonly snapshot?: Snapshot<T>; readonly checkpoint?: Checkpoint<Part> }>;
  /** Removes all but the last `keep` rounds, with their checkpoints. Gives the rounds removed. */
  prune(options: { readonly keep: number }): Promise<number[]>;
  /** Removes every round and checkpoint, to start again. */
  clear(): Promise<void>;
}
