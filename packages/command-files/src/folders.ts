import { type Loaded, load, textOf } from './load.js';
import { type Found, scan } from './scan.js';

/** What the folders held at one moment. It is the same object for as long as nothing changes. */
export interface Snapshot {
  /** An earlier folder's come first. */
  readonly files: readonly Loaded[];
  /** The faults of the folders themselves. */
  readonly faults: readonly Error[];
}

interface Cached {
  /** Differs when the file has changed. There is none while the file is so new that it could change unseen. */
  readonly stamp: string | undefined;
  readonly text: string | Error;
  readonly loaded: Loaded;
}

/** The coarsest step of a file's times, in milliseconds. */
const timeStep = 2000;

/** The folders are looked at on every key. With more files than this, they are left alone for `rest` milliseconds. */
const manyFiles = 20;
const rest = 500;

const areSame = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Folders of command files. Only a file that has changed is read again. No watcher is left running. */
export class Folders {
  #cache = new Map<string, Cached>();
  #snapshot: Snapshot = { files: [], faults: [] };
  #lookedAt = 0;

  constructor(
    readonly paths: readonly string[],
    readonly limits: { readonly fileSize: number; readonly files: number },
  ) {}

  current(): Snapshot {
    const known = this.#snapshot;
    if (known.files.length > manyFiles && performance.now() - this.#lookedAt < rest) return known;
    const scans = this.paths.map((path) => scan(path, this.limits.files));
    const found = scans.flatMap(({ files }) => files);
    this.#cache = new Map(found.map((file) => [file.path, this.#read(file)]));
    this.#lookedAt = performance.now();
    const files = [...this.#cache.values()].map(({ loaded }) => loaded);
    const faults = scans
      .flatMap((one) => one.faults)
      .map((fault) => known.faults.find(({ message }) => message === fault.message) ?? fault);
    if (!areSame(files, known.files) || !areSame(faults, known.faults)) this.#snapshot = { files, faults };
    return this.#snapshot;
  }

  #read(file: Found): Cached {
    const { ino, size, mtimeMs, ctimeMs } = file.stats;
    const stamp =
      Math.abs(Date.now() - ctimeMs) > timeStep ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined;
    const cached = this.#cache.get(file.path);
    if (stamp && cached?.stamp === stamp) return cached;
    const text = textOf(file, this.limits.fileSize);
    const isUnchanged = cached && String(cached.text) === String(text);
    return { stamp, text, loaded: isUnchanged ? cached.loaded : load(file, text) };
  }
}
