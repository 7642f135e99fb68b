import { t, toJson } from '@virgule/schema';
import { command, failure, type Member, type SavedSessions, type Session } from '@virgule/store';
import { category } from './commands.js';
import { latest } from './flags.js';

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

/** Saves a session's state whenever a command has changed it. */
export class Saver {
  #id = newId();
  #saved: string;
  #saving: Promise<unknown> = Promise.resolve();
  readonly #initial: string;

  constructor(
    readonly session: Session,
    readonly sessions: SavedSessions,
  ) {
    this.#initial = this.#snapshot();
    this.#saved = this.#initial;
    session.on('executed', ({ name }) => this.#save(name));
    session.on('exit', () => this.#save(undefined));
  }

  #snapshot(): string {
    return JSON.stringify(toJson(this.session.state));
  }

  /** Saves go one after another, so that an older state never lands on a newer. */
  #save(lastCommand: string | undefined): Promise<void> {
    const save = async (): Promise<void> => {
      const now = this.#snapshot();
      if (now === this.#saved) return;
      const metadata = { folder: process.cwd(), ...(lastCommand ? { lastCommand } : {}) };
      await this.sessions.save({ id: this.#id, state: this.session.state, metadata });
      this.#saved = now;
    };
    const saving = this.#saving.then(save, save);
    this.#saving = saving;
    return saving;
  }

  async resume(id: string): Promise<string> {
    const { session, sessions } = this;
    const found = await (id === latest ? sessions.latest() : sessions.load(id));
    if (!found) {
      const ids = (await sessions.list()).slice(0, 5).map((saved) => saved.id);
      const hint =
        ids.length > 0
          ? `The latest are: ${ids.join(', ')}.`
          : 'A session is saved once a command changes its state.';
      throw failure(`There is no saved session${id === latest ? '' : ` "${id}"`}.`, {
        code: 'invalid-value',
        hint,
      });
    }
    // Keys that the app has gained since then keep their first values.
    const initial: unknown = JSON.parse(this.#initial);
    session.state = isPlain(initial) && isPlain(found.state) ? { ...initial, ...found.state } : found.state;
    session.invalidate();
    [this.#id, this.#saved] = [found.id, this.#snapshot()];
    return found.id;
  }

  commands(): Member[] {
    const list = async () =>
      (await this.sessions.list()).map(({ id, savedAt, metadata }) => ({
        id,
        savedAt,
        ...metadata,
        current: id === this.#id,
      }));
    const ids = async () => (await list()).map(({ id, savedAt }) => ({ value: id, summary: savedAt }));
    return [
      command({
        name: 'sessions',
        summary: 'List the saved sessions',
        category,
        async run(_, { ui }) {
          const found = await list();
          const rows = found.map(
            ({ id, current, ...more }) =>
              [`${current ? '*' : ' '} ${id}`, String(Object(more).lastCommand ?? '')] as const,
          );
          if (found.length === 0) ui.print('There are no saved sessions.', { tone: 'muted' });
          else ui.show({ type: 'pairs', entries: rows });
          return found;
        },
      }),
      command({
        name: 'resume',
        summary: 'Carry on a saved session',
        category,
        args: { id: t.string().default(latest).complete(ids) },
        run: async ({ id: given }, { ui }) => {
          const id = await this.resume(given);
          ui.print(`Resumed ${id}.`, { tone: 'success' });
          return { id };
        },
      }),
    ];
  }
}
