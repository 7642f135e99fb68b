/** A session's state as it was saved. */
export interface SavedSession<T = unknown> {
  readonly id: string;
  /** An ISO 8601 time. */
  readonly savedAt: string;
  /** `runCli` keeps the session's `folder`, `title` and `lastCommand` here. */
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly state: T;
  /** Goes up by one with each save. `load` and `latest` give it. */
  readonly revision?: number;
}

/** Sessions kept between runs, one file each. */
export interface SavedSessions<T = unknown> {
  /**
   * Metadata that is left out stays as it was. With `ifRevision`, it rejects with the code `conflict` if the stored
   * session is at another revision; otherwise the revision becomes one more than that. A new session is at 0.
   */
  save(
    session: Pick<SavedSession<T>, 'id' | 'state'> &
      Partial<Pick<SavedSession, 'metadata'>> & { readonly ifRevision?: number },
  ): Promise<void>;
  load(id: string): Promise<SavedSession<T> | undefined>;
  /** The first of `list`, loaded; with `folder`, the first whose metadata has that `folder`. */
  latest(options?: { readonly folder?: string }): Promise<SavedSession<T> | undefined>;
  /** The last saved first. A file that cannot be read is left out, with a notice. */
  list(): Promise<Omit<SavedSession, 'state'>[]>;
  /** Says whether there was such a session. */
  remove(id: string): Promise<boolean>;
  /** Removes those beyond the newest `keep`, and those last saved `before` a time. Gives their ids. */
  prune(options: { readonly keep?: number; readonly before?: Date }): Promise<string[]>;
}
