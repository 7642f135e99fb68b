import { toJson } from '@virgule/schema';
import { errorOf, type SavedSession, type SavedSessions, type Session } from '@virgule/store';
import type { CliOptions } from '../options.js';

const isPlain = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Sorts by time, and is short enough to type. */
function newId(): string {
  const time = new Date()
    .toISOString()
    .replace(/[-:]|\..*/g, '')
    .replace('T', '-');
  return `${time}-${Math.random().toString(36).slice(2, 6).padEnd(4, '0')}`;
}

/** Nothing if it has been deleted. */
function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** The saved session that changes go to. */
interface Target {
  readonly id: string;
  /** The revision that was last loaded or saved; nothing where revisions are not kept. */
  revision: number | undefined;
  metadata: SavedSession['metadata'];
}

/** Saves a session's state whenever a command has changed it. */
export class Saver {
  /** The folder that the program started in, which is where `--resume` will look for its session. */
  readonly folder = workingFolder();
  readonly #session: Session;
  readonly #sessions: SavedSessions;
  readonly #titleOf: CliOptions['sessionTitle'];
  readonly #initialJson: string;
  #target: Target = { id: newId(), revision: 0, metadata: {} };
  /** The state as it was last saved; nothing while a save is due whatever the state is. */
  #savedJson: string | undefined;
  #saving: Promise<unknown> = Promise.resolve();
  /** The message of the last save, if it failed. */
  #failure: string | undefined;
  #hasDroppedChanges = false;
  #hasAddedSession = false;
  #hasWarnedOfSecret = false;

  constructor(
    session: Session,
    sessions: SavedSessions,
    { sessionTitle, keepSessions: keep }: Pick<CliOptions, 'sessionTitle' | 'keepSessions'>,
  ) {
    if (keep !== undefined && !(Number.isSafeInteger(keep) && keep >= 1)) {
      throw new RangeError(`keepSessions must be a whole number of at least 1, not ${keep}.`);
    }
    if (keep !== undefined && !sessions.prune)
      throw new TypeError('keepSessions needs sessions that have prune.');
    this.#session = session;
    this.#sessions = sessions;
    this.#titleOf = sessionTitle;
    this.#initialJson = this.#stateJson();
    this.#savedJson = this.#initialJson;
    session.on('executed', ({ name }) => this.#save(name));
    session.on('exit', async () => {
      await this.#save(undefined);
      if (keep !== undefined && this.#hasAddedSession) await sessions.prune?.({ keep });
    });
  }

  get id(): string {
    return this.#target.id;
  }

  /** Whether a save failed, and no later one has made up for it. */
  get hasUnsavedChanges(): boolean {
    return this.#failure !== undefined || this.#hasDroppedChanges;
  }

  /** The title is saved when the running command ends. */
  setTitle(title: string): void {
    this.#target.metadata = { ...this.#target.metadata, title };
    this.#savedJson = undefined;
  }

  /** Gives the session a saved state, and saves its changes there from now on. */
  async carryOn({ id, revision, metadata, state }: SavedSession): Promise<void> {
    await this.#saving;
    // Keys that the app has gained since then keep their first values.
    const initial: unknown = JSON.parse(this.#initialJson);
    this.#session.state = isPlain(initial) && isPlain(state) ? { ...initial, ...state } : state;
    this.#session.invalidate();
    this.#target = { id, revision, metadata };
    this.#savedJson = this.#stateJson();
    this.#hasDroppedChanges = this.hasUnsavedChanges;
  }

  #stateJson(): string {
    return JSON.stringify(toJson(this.#session.state));
  }

  /** Saves go one after another, so that an older state never lands on a newer. A failure that lasts is thrown once. */
  #save(lastCommand: string | undefined): Promise<void> {
    const saving = this.#saving.then(async () => {
      try {
        await this.#saveIfChanged(lastCommand);
        this.#failure = undefined;
      } catch (thrown) {
        const earlier = this.#failure;
        this.#failure = errorOf(thrown).message;
        if (this.#failure !== earlier) throw thrown;
      }
    });
    this.#saving = saving.catch(() => {});
    return saving;
  }

  async #saveIfChanged(lastCommand: string | undefined): Promise<void> {
    const json = this.#stateJson();
    if (json === this.#savedJson) return;
    const { id, metadata: old } = this.#target;
    const title = old.title || this.#titleOf?.(this.#session.state);
    const metadata = {
      ...old,
      ...(this.folder && { folder: this.folder }),
      ...(title ? { title } : {}),
      ...(lastCommand && { lastCommand }),
    };
    try {
      await this.#write(this.#target, metadata);
    } catch (thrown) {
      if (Object(thrown).code !== 'conflict') throw thrown;
      const fork = { id: newId(), revision: 0, metadata };
      await this.#write(fork, { ...metadata, forkedFrom: id });
      this.#target = fork;
      this.#session.log.warn(
        `Another console has changed the session ${id}, so this one carries on as ${fork.id}.`,
      );
    }
    this.#savedJson = json;
    this.#warnOfSecret();
  }

  async #write(target: Target, metadata: SavedSession['metadata']): Promise<void> {
    const { id, revision } = target;
    await this.#sessions.save({ id, state: this.#session.state, metadata, ifRevision: revision });
    this.#hasAddedSession ||= revision === 0;
    target.revision = revision === undefined ? undefined : revision + 1;
    target.metadata = metadata;
  }

  #warnOfSecret(): void {
    const session = this.#session;
    if (this.#hasWarnedOfSecret || !session.holdsSecret(session.state)) return;
    this.#hasWarnedOfSecret = true;
    const [key] =
      Object.entries(isPlain(session.state) ? session.state : {}).find(([, value]) =>
        session.holdsSecret(value),
      ) ?? [];
    const where = key === undefined ? 'its state' : `state.${key}`;
    session.log.warn(`The saved session holds a secret in ${where}, and it is stored as plain text.`);
  }
}
