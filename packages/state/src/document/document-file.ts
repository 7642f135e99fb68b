import { type Json, type JsonSchema, nestsBeyond, settle, type Type } from '@virgule/schema';
import type { CopyRemover } from '../disk/copies.js';
import { type JsonObject, refuseNewer } from '../disk/header.js';
import type { Lock } from '../disk/lock.js';
import { defaultNesting } from '../disk/state-folder.js';
import type { ParsedFile, StoredFile } from '../disk/stored-file.js';
import { withLock } from '../disk/with-lock.js';
import { checkInteger, codeOf, stateError, tooDeep } from '../errors/state-error.js';
import { cannotStore, encode } from './encode.js';
import { keepUnknownKeys } from './unknown-keys.js';

/** Turns the JSON of one version into that of the next: returns it, or changes it in place. May be async. */
export type Migration = { step(old: unknown): unknown }['step'];

/** What stored data looks like, now and in the past. */
export interface DocumentOptions<T> {
  /** Checks the data on read and write, and fills in defaults. Without it, any JSON will do. */
  readonly schema?: Type<T>;
  /** The version of the data that this program writes. Default 1. */
  readonly version?: number;
  /** Each under the version that it leads to: `{ 2: (old) => … }` turns version 1 into version 2. */
  readonly migrations?: Readonly<Record<number, Migration>>;
}

/** A file as it was read, with its data checked and converted. */
export interface Loaded<T> {
  readonly stored: ParsedFile;
  readonly value: T;
  /** The data in its JSON form, migrated. */
  readonly json: unknown;
}

/** The version of an author's options, once they have been found sound. */
export function versionOf({ version = 1, migrations = {} }: DocumentOptions<unknown>): number {
  checkInteger('A version', version, 0);
  const stray = Object.keys(migrations).find((key) => !/^[1-9]\d*$/.test(key) || Number(key) > version);
  if (stray === undefined) return version;
  throw new RangeError(
    `The migration under ${stray} cannot run at version ${version}. Put each under the version that it leads to.`,
  );
}

/** A stored file whose data, under `key`, has a schema and a version. */
export class DocumentFile<T> {
  readonly file: StoredFile;
  readonly #key: string;
  readonly #options: DocumentOptions<T>;
  readonly #version: number;
  #jsonSchema: JsonSchema | undefined;

  constructor(file: StoredFile, key: string, options: DocumentOptions<T>) {
    this.file = file;
    this.#key = key;
    this.#options = options;
    this.#version = versionOf(options);
  }

  #locked<R>(work: (lock: Lock) => R | Promise<R>): Promise<R> {
    return withLock(this.file.folder, this.file.path, work);
  }

  /** A copy of `value` as JSON. With a `key`, it is one of the fields beside the data. */
  encode(value: unknown, key?: string): Json {
    const { folder, path: file } = this.file;
    return encode(value, key ? undefined : this.#options.schema, { folder, file, key: key ?? this.#key });
  }

  async #validate(json: unknown, stored?: ParsedFile): Promise<T> {
    const { schema } = this.#options;
    const { nesting } = this.file.folder;
    // Types copy their context for every field, so the limit that they assume anyway is left unsaid.
    const context = nesting === defaultNesting ? undefined : { nesting };
    // What was last written has been through ajv already.
    const isChecked = stored !== undefined && this.file.isAsWritten(stored);
    const result =
      schema && (await (isChecked ? settle(schema.fromJson(json, context)) : schema.validate(json, context)));
    if (!result?.ok && nestsBeyond(json, nesting)) throw tooDeep(this.file.path, nesting);
    if (!result || result.ok) return result ? result.value : (json as T);
    const { message, hint = 'Give a value that fits the schema.', path = [] } = result.problem;
    if (stored) throw this.file.wrongValue(stored, [this.#key, ...path], message);
    throw cannotStore(this.file.path, [this.#key, ...path], message, hint);
  }

  /** Whether a file needs migrating. Throws if it is newer than this program. */
  isOlder(stored: ParsedFile): boolean {
    const { version } = stored.json;
    if (!Number.isSafeInteger(version))
      throw this.file.wrongValue(stored, ['version'], 'Expected a whole number.');
    refuseNewer(this.file.path, 'data version', version, this.#version);
    if (!Object.hasOwn(stored.json, this.#key))
      throw this.file.wrongValue(stored, [this.#key], 'It is missing.');
    return version !== this.#version;
  }

  async #migrate(lock: Lock, stored: ParsedFile): Promise<Loaded<T>> {
    const file = this.file.path;
    let version = stored.json.version as number;
    lock.writeBeside(`.v${version}.bak`, stored.bytes);
    try {
      let json = stored.json[this.#key];
      while (version < this.#version) {
        const step = this.#options.migrations?.[++version];
        if (!step) throw new Error('the program has no migration to that version.');
        json = (await step(json)) ?? json;
      }
      json = this.encode(json, this.#key);
      return { stored, json, value: await this.#validate(json) };
    } catch (cause) {
      const message = `Cannot migrate ${file} to version ${version}: ${(cause as Error)?.message ?? cause}`;
      const hint = 'The file is unchanged, so the version of the program that wrote it still opens it.';
      throw stateError('migration', message, { file, hint, cause });
    }
  }

  async #load(lock: Lock): Promise<Loaded<T> | undefined> {
    const stored = this.file.readLocked(lock);
    return stored && (this.isOlder(stored) ? this.#migrate(lock, stored) : this.#current(stored));
  }

  async #current(stored: ParsedFile): Promise<Loaded<T>> {
    const json = stored.json[this.#key];
    return { stored, json, value: await this.#validate(json, stored) };
  }

  async #save(lock: Lock, head: JsonObject, json: unknown, before?: Loaded<T>): Promise<T> {
    this.#jsonSchema ??= this.#options.schema?.jsonSchema();
    keepUnknownKeys(json, before?.json, this.#jsonSchema);
    const value = await this.#validate(json);
    this.file.write(lock, { ...head, version: this.#version, [this.#key]: json }, before?.stored);
    return value;
  }

  /** Nothing if there is no file. An older one is migrated and saved first. */
  async read(): Promise<Loaded<T> | undefined> {
    const stored = this.file.read();
    if (!stored || !this.isOlder(stored)) return stored && this.#current(stored);
    return this.#locked(async (lock) => {
      const loaded = await this.#load(lock);
      if (loaded) this.file.write(lock, { version: this.#version, [this.#key]: loaded.json }, loaded.stored);
      return loaded;
    });
  }

  /** Saves what `change` makes of the data, with the fields of `head` beside it. */
  update(head: JsonObject, change: (before: Loaded<T> | undefined) => T | Promise<T>): Promise<T> {
    return this.#locked(async (lock) => {
      const before = await this.#load(lock);
      return this.#save(lock, head, this.encode(await change(before)), before);
    });
  }

  /** Saves `value` as it is at the call. With `replacesDamaged`, a file that does not parse is set aside first. */
  async write(head: JsonObject, value: T, replacesDamaged = false): Promise<T> {
    return this.writeJson(this.encode(value), () => head, replacesDamaged);
  }

  /** `write` for data that is already encoded, with fields beside it that depend on the file that it replaces. */
  writeJson(
    json: Json,
    headAfter: (before: ParsedFile | undefined) => JsonObject,
    replacesDamaged = false,
  ): Promise<T> {
    return this.#locked(async (lock) => {
      const before = await this.#load(lock).catch((error) => {
        if (!replacesDamaged || codeOf(error) !== 'damaged') throw error;
        this.file.folder.notify(`${this.file.path} was damaged. It is now ${this.file.setAside(lock)}.`);
        return undefined;
      });
      return this.#save(lock, headAfter(before?.stored), json, before);
    });
  }

  /** Runs `work` under the lock on a file in any condition, except one from a newer version. */
  withLockUnlessNewer<R>(work: (lock: Lock, stored?: ParsedFile) => R): Promise<R> {
    return this.#locked((lock) => {
      let stored: ParsedFile | undefined;
      try {
        stored = this.file.readLocked(lock);
        if (stored) this.isOlder(stored);
      } catch (error) {
        if (codeOf(error) !== 'damaged' && codeOf(error) !== 'invalid-value') throw error;
      }
      return work(lock, stored);
    });
  }

  remove(copies?: CopyRemover): Promise<boolean> {
    return this.withLockUnlessNewer((lock) => this.file.remove(lock, copies));
  }
}
