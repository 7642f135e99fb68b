import { copyData } from '../base/plain-data.js';

/** Copies the value of an `option` of its `owner`. Those two are named in a warning. */
export type Copy = (source: unknown, option: 'state' | 'data', owner: string) => unknown;

/** Gives each of a store's sessions its own copy of the first state and of scopes' data. */
export class Copier {
  /** For each instance that could not be copied, a token of the session that had it first. */
  readonly #firstUsers = new WeakMap<object, symbol>();

  /** One session's way to copy. It warns of an instance of a class that another session has too. */
  forSession(warn: (warning: string) => void): Copy {
    const user = Symbol('session');
    return (source, option, owner) => {
      const { copy, shared } = copyData(source);
      for (const instance of shared)
        if (!this.#firstUsers.has(instance)) this.#firstUsers.set(instance, user);
      const instance = shared.find((one) => this.#firstUsers.get(one) !== user);
      if (instance) {
        warn(
          `The ${option} of ${owner} holds an instance of ${instance.constructor?.name || 'a class'}, which cannot ` +
            `be copied, so sessions share it. Give a function instead: ${option}: () => ({ … }).`,
        );
      }
      return copy;
    };
  }
}
