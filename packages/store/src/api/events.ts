import type { LogLevel } from '../output/log.js';
import type { Block } from './blocks.js';
import type { CommandError, Outcome } from './errors.js';

/** What each event carries, with secrets masked. Add names of your own by declaration merging. */
export interface Events {
  start: undefined;
  /** A line is about to be run. */
  input: { readonly line: string };
  /** A command is about to be called. */
  command: { readonly name: string; readonly values: Readonly<Record<string, unknown>> };
  /** A command has ended, well or not, or was refused. `duration` is in milliseconds. */
  executed: {
    readonly name: string | undefined;
    readonly line: string | undefined;
    readonly outcome: Outcome;
    readonly duration: number;
  };
  output: { readonly block: Block };
  log: { readonly level: LogLevel; readonly message: string };
  interrupt: undefined;
  /** A line, command, listener, background task or `children` function failed. */
  error: { readonly error: CommandError };
  exit: undefined;
  resize: { readonly columns: number; readonly rows: number };
  focus: undefined;
  blur: undefined;
  'command-added': { readonly name: string };
  'command-removed': { readonly name: string };
  'context-added': { readonly key: string };
  'context-removed': { readonly key: string };
}

type Listener = (payload: never, session: never) => unknown;

/** Listeners by event name. */
export class Listeners {
  /** Each list is replaced rather than changed, so an emit under way is not disturbed. */
  readonly #byName = new Map<string, readonly { readonly listener: Listener; isRemoved?: true }[]>();

  add(name: string, listener: Listener): () => void {
    const added: { listener: Listener; isRemoved?: true } = { listener };
    this.#byName.set(name, [...(this.#byName.get(name) ?? []), added]);
    return () => {
      added.isRemoved = true;
      const others = this.#byName.get(name)?.filter((other) => other !== added) ?? [];
      if (others.length > 0) this.#byName.set(name, others);
      else this.#byName.delete(name);
    };
  }

  has(name: string): boolean {
    return this.#byName.size > 0 && this.#byName.has(name);
  }

  /** Calls each listener in turn. It gives a promise only once one has to be waited for. */
  call(
    name: string,
    payload: unknown,
    session: unknown,
    onThrow: (thrown: unknown) => unknown,
  ): Promise<void> | undefined {
    const listeners = this.#byName.get(name) ?? [];
    const callFrom = (first: number): Promise<void> | undefined => {
      for (let at = first; at < listeners.length; at++) {
        const { listener, isRemoved } = listeners[at] as (typeof listeners)[number];
        let result: unknown;
        try {
          result = isRemoved ? undefined : listener(payload as never, session as never);
        } catch (thrown) {
          result = Promise.reject(thrown);
        }
        if (isPromise(result))
          return Promise.resolve(result)
            .catch(onThrow)
            .then(() => callFrom(at + 1));
      }
      return undefined;
    };
    return callFrom(0);
  }
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
