import { isRecord } from '../disk/header.js';
import type { Lock } from '../disk/lock.js';
import type { ParsedFile, StoredFile } from '../disk/stored-file.js';
import { withLock, withLockSync } from '../disk/with-lock.js';
import { cannotStore, describe } from '../document/encode.js';

/** What a namespace can hold under a key. A number must be finite. */
export type NamespaceValue = string | number | boolean;

/** A flat set of values, read at first use and then from memory. Changes wait for `flush` or the exit. */
export interface Namespace<Shape = Record<string, NamespaceValue>> {
  readonly path: string;
  get<Key extends keyof Shape & string>(key: Key): Shape[Key] | undefined;
  get<Key extends keyof Shape & string>(key: Key, fallback: Shape[Key]): Exclude<Shape[Key], undefined>;
  set<Key extends keyof Shape & string>(key: Key, value: Exclude<Shape[Key], undefined>): void;
  has(key: keyof Shape & string): boolean;
  /** Says whether the key was there. */
  delete(key: keyof Shape & string): boolean;
  /** A copy of every key and value. */
  all(): Partial<Shape>;
}

const allowed = 'A namespace holds only strings, finite numbers and booleans.';

function isValue(value: unknown): value is NamespaceValue {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** A namespace, with the calls that only its `State` makes. */
export class NamespaceFile {
  readonly path: string;
  readonly #name: string;
  readonly #file: StoredFile;
  readonly #onChange: () => void;
  /** What this process has set, or deleted (`undefined`). Only these keys are written over the file's. */
  readonly #changes = new Map<string, NamespaceValue | undefined>();
  #cache: Map<string, NamespaceValue> | undefined;

  constructor(name: string, file: StoredFile, onChange: () => void) {
    this.path = file.path;
    this.#name = name;
    this.#file = file;
    this.#onChange = onChange;
  }

  #valuesOf(stored: ParsedFile | undefined): Map<string, NamespaceValue> {
    const values = new Map<string, NamespaceValue>();
    if (!stored) return values;
    const record = stored.json.values;
    if (!isRecord(record)) throw this.#file.wrongValue(stored, ['values'], 'Expected an object.');
    for (const key of Object.keys(record)) {
      const value = record[key];
      if (isValue(value)) values.set(key, value);
      else throw this.#file.wrongValue(stored, ['values', key], `It is ${describe(value)}. ${allowed}`);
    }
    return values;
  }

  get #values(): Map<string, NamespaceValue> {
    this.#cache ??= this.#valuesOf(this.#file.read());
    return this.#cache;
  }

  get(key: string, fallback?: NamespaceValue): NamespaceValue | undefined {
    return this.#values.get(key) ?? fallback;
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  all(): Record<string, NamespaceValue> {
    return Object.fromEntries(this.#values);
  }

  set(key: string, value: NamespaceValue): void {
    if (typeof key !== 'string') throw new TypeError(`A key must be a string, not ${describe(key)}.`);
    if (!isValue(value)) {
      const hint = `${allowed} Keep anything else in a document.`;
      throw cannotStore(this.path, [this.#name, key], `it is ${describe(value)}.`, hint);
    }
    this.#values.set(key, value);
    this.#changes.set(key, value);
    this.#onChange();
  }

  delete(key: string): boolean {
    if (!this.#values.delete(key)) return false;
    this.#changes.set(key, undefined);
    this.#onChange();
    return true;
  }

  #merge(lock: Lock): void {
    const stored = this.#file.readLocked(lock);
    const values = this.#valuesOf(stored);
    const changes = [...this.#changes].filter(([key, value]) => values.get(key) !== value);
    for (const [key, value] of changes) {
      if (value === undefined) values.delete(key);
      else values.set(key, value);
    }
    if (changes.length === 0) lock.confirm();
    else this.#file.write(lock, { name: this.#name, values: Object.fromEntries(values) }, stored);
    this.#changes.clear();
    this.#cache = values;
  }

  /** After it, reads show what other processes have written too. Changes that fail stay pending. */
  async flush(): Promise<void> {
    if (this.#changes.size === 0) this.#cache = undefined;
    else await withLock(this.#file.folder, this.path, (lock) => this.#merge(lock));
  }

  flushSync(): void {
    if (this.#changes.size > 0) withLockSync(this.#file.folder, this.path, (lock) => this.#merge(lock));
  }
}
