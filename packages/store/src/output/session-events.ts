import type { Events } from '../api/events.js';
import type { Session } from '../api/session.js';
import { Listeners } from './listeners.js';

/** One session's events, which go to the store's listeners and then to its own. */
export class SessionEvents {
  readonly #storeListeners: Listeners;
  readonly #ownListeners = new Listeners();
  /** What stops each listener that was also given to the store. */
  readonly #storeSubscriptions = new Set<() => void>();
  readonly #session: () => Session;
  readonly #report: (thrown: unknown) => unknown;

  /** `report` is given whatever a listener throws. */
  constructor(storeListeners: Listeners, session: () => Session, report: (thrown: unknown) => unknown) {
    this.#storeListeners = storeListeners;
    this.#session = session;
    this.#report = report;
  }

  /** Gives the function that stops the listening. */
  on(name: keyof Events, listener: (payload: never) => unknown): () => void {
    const stop = this.#ownListeners.add(name, (payload) => listener(payload));
    if (name !== 'command-added' && name !== 'command-removed') return stop;
    // The store keeps no list of its sessions, so one that cares for its changes listens to it directly.
    const stopStore = this.#storeListeners.add(name, (payload, session) =>
      session ? undefined : listener(payload),
    );
    this.#storeSubscriptions.add(stopStore);
    return () => {
      stop();
      stopStore();
      this.#storeSubscriptions.delete(stopStore);
    };
  }

  listens(name: keyof Events): boolean {
    return this.#ownListeners.has(name) || this.#storeListeners.has(name);
  }

  async emit<Name extends keyof Events>(name: Name, payload: Events[Name]): Promise<void> {
    // A listener to errors or logs that throws is not told of its own fault, which would never end.
    const onThrow = name === 'error' || name === 'log' ? () => {} : this.#report;
    const pending = this.#storeListeners.call(name, payload, this.#session(), onThrow);
    if (pending) await pending;
    await this.#ownListeners.call(name, payload, this.#session(), onThrow);
  }

  /** Lets the store forget the session. */
  close(): void {
    for (const stop of this.#storeSubscriptions) stop();
  }
}
