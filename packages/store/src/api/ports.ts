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
}

/** Keeps sessions between runs. */
export interface SavedSessions {
  save(session: Omit<SavedSession, 'savedAt'>): Promise<unknown>;
  load(id: string): Promise<SavedSession | undefined>;
  latest(): Promise<SavedSession | undefined>;
  /** Newest first. */
  list(): Promise<readonly Omit<SavedSession, 'state'>[]>;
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
  }): Promise<{
    readonly values: Values;
    /** Where each value came from. `label` is for people, such as `.env:3`. */
    readonly sources: Readonly<Record<string, { readonly label: string }>>;
    readonly warnings: readonly string[];
  }>;
}
