import { isPromise } from '@virgule/schema';

type Listener = (payload: never, session: never) => unknown;

interface Subscription {
  readonly listener: Listener;
  isRemoved: boolean;
}

/** Listeners by event name. */
export class Listeners {
  /** Each list is replaced rather than changed, so an emit under way is not disturbed. */
  readonly #byName = new Map<string, readonly Subscription[]>();

  /** Gives the function that removes the listener. */
  add(name: string, listener: Listener): () => void {
    const added: Subscription = { listener, isRemoved: false };
    this.#byName.set(name, [...(this.#byName.get(name) ?? []), added]);
    return () => {
      added.isRemoved = true;
      const others = this.#byName.get(name)?.filter((other) => other !== added) ?? [];
      if (others.length > 0) this.#byName.set(name, others);
      else this.#byName.delete(name);
    };
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Calls each listener in turn. It gives a promise only once one has to be waited for. */
  call(
    name: string,
    payload: unknown,
    session: unknown,
    onThrow: (thrown: unknown) => unknown,
  ): Promise<void> | undefined {
    const callEach = (subscriptions: readonly Subscription[]): Promise<void> | undefined => {
      for (const [index, { listener, isRemoved }] of subscriptions.entries()) {
        if (isRemoved) continue;
        let result: unknown;
        try {
          result = listener(payload as never, session as never);
        } catch (thrown) {
          result = Promise.reject(thrown);
        }
        if (!isPromise(result)) continue;
        return Promise.resolve(result)
          .catch(onThrow)
          .then(() => callEach(subscriptions.slice(index + 1)));
      }
      return undefined;
    };
    return callEach(this.#byName.get(name) ?? []);
  }
}
