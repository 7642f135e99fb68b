import { join, sep } from 'node:path';
import type { Candidate } from '@virgule/schema';

/** A walk that has gone on for this many milliseconds, and found this many files, is no longer waited for. */
const patience = { time: 200, files: 1000 } as const;
const mostFiles = 500_000;

/** Files, and the folders that lead to them, with the least deep first. */
class PathList {
  readonly #byDepth: Candidate[][] = [];
  /** The folders on the way to the last file. A walk never comes back to one that it has left. */
  readonly #open: string[] = [];
  files = 0;

  add(path: string): void {
    let depth = 0;
    for (let slash = path.indexOf('/'); slash !== -1; slash = path.indexOf('/', slash + 1), depth++) {
      const folder = path.slice(0, slash + 1);
      if (this.#open[depth] !== folder) this.#addAt(depth, Object.freeze({ value: folder, partial: true }));
      this.#open[depth] = folder;
    }
    this.#addAt(depth, path);
    this.files++;
  }

  /** It is frozen, so that it is not checked for changes at each key. */
  toArray(): readonly Candidate[] {
    return Object.freeze(([] as Candidate[]).concat(...this.#byDepth));
  }

  #addAt(depth: number, candidate: Candidate): void {
    this.#byDepth[depth] ??= [];
    this.#byDepth[depth].push(candidate);
  }
}

/** The paths under one folder, which are read again in the background when they are old. */
export class Listing {
  #answer: Promise<readonly Candidate[]> = Promise.resolve([]);
  /** When the last walk ended. It is Infinity during one. */
  #readAt: number | undefined;
  /** The result of the last walk, if that was too slow to wait for. */
  #standIn: readonly Candidate[] | undefined;

  constructor(
    readonly folder: string,
    private readonly maxAge: number,
  ) {}

  /** `signal` stops a walk that this call starts. */
  paths(signal: AbortSignal | undefined): Promise<readonly Candidate[]> {
    if (this.#readAt === undefined || Date.now() - this.#readAt >= this.maxAge) {
      this.#readAt = Infinity;
      this.#answer = new Promise((answer) => {
        if (this.#standIn) answer(this.#standIn);
        this.#walk(answer, signal).then(answer, () => {
          // The folder is missing or the session has ended. The next key tries again.
          this.#readAt = undefined;
          answer([]);
        });
      });
    }
    return this.#answer;
  }

  async #walk(
    answerEarly: (paths: readonly Candidate[]) => void,
    signal: AbortSignal | undefined,
  ): Promise<readonly Candidate[]> {
    const { walkFiles } = await import('@virgule/files/walk');
    const list = new PathList();
    const baseLength = join(this.folder, sep).length;
    const deadline = Date.now() + patience.time;
    let isSlow = false;
    for await (const path of walkFiles(this.folder, { signal })) {
      list.add(sep === '/' ? path.slice(baseLength) : path.slice(baseLength).replaceAll(sep, '/'));
      if (list.files === mostFiles) break;
      if (!isSlow && list.files % patience.files === 0 && Date.now() > deadline) {
        isSlow = true;
        answerEarly(list.toArray());
      }
    }
    const paths = list.toArray();
    this.#answer = Promise.resolve(paths);
    this.#standIn = isSlow ? paths : undefined;
    this.#readAt = Date.now();
    return paths;
  }
}
