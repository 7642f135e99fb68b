import type { Fields } from '@virgule/schema';

/** Keeps entered lines between runs. */
export interface History {
  /** The stored lines, oldest first. */
  load(): Promise<readonly string[]>;
  add(line: string): Promise<unknown>;
}

/** Keeps text by key between runs. A namespace of `@virgule/state` fits. */
export interface Memory {
  all(): Readonly<Record<string, unknown>>;
  /** It may give a promise, as may `delete`. If that rejects, the command that made the change fails. */
  set(key: string, value: string): unknown;
  delete(key: string): unknown;
}

/** A session's state as it was saved. */
export interface SavedSession {
  readonly id: string;
  /** An ISO 8601 time. */
  readonly savedAt: string;
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly state: unknown;
  /** Goes up by one with each save, where saves are counted. A session that was never saved is at 0. */
  readonly revision?: number;
}

/** Keeps sessions between runs. */
export interface SavedSessions {
  /** Where saves are counted, it rejects with the code `conflict` if the stored session is not at `ifRevision`. */
  save(session: Omit<SavedSession, 'savedAt'> & { readonly ifRevision?: number }): Promise<unknown>;
  load(id: string): Promise<SavedSession | undefined>;
  /** With `folder`, the latest whose metadata has that `folder`. It may be ignored, at the cost of a `list`. */
  latest(options?: { readonly folder?: string }): Promise<SavedSession | undefined>;
  /** Newest first. */
  list(): Promise<readonly Omit<SavedSession, 'state'>[]>;
  /** Removes all but the newest `keep`. */
  prune?(options: { readonly keep: number }): Promise<unknown>;
}

/** Where an app's configuration comes from. */
export interface ConfigSource<Values = unknown> {
  readonly fields: Fields;
  load(options: {
    /** Converted values, for the fields that were given as flags. */
    readonly flags?: Readonly<Record<string, unknown>>;
    readonly cwd?: string;
    /** A configuration file that the user named. */
    readonly file?: string;
    /** `false` while a shell completes a line: nothing may be decrypted, since that could ask for a passphrase. */
    readonly decrypt?: boolean;
  }): Promise<{
    readonly values: Values;
    /** Where each value came from. `label` is for people, such as `.env:3`. */
    readonly sources: Readonly<Record<string, { readonly label: string }>>;
    readonly warnings: readonly string[];
  }>;
}
