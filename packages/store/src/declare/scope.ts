import type { Empty } from '../api/needs.js';
import type { DeclareCollection, DeclareScope } from '../api/scope-options.js';

/** A function that marks a declaration with its kind. `for` changes only its type. */
export function declarer<Declare>(kind: string): Declare {
  const declare = (options: object): object => ({ ...options, kind });
  return Object.assign(declare, { for: () => declare }) as Declare;
}

/** Declares commands under a name: `db query`, `db.query`. */
export const group: DeclareScope<Empty> = /* @__PURE__ */ declarer('group');

/** Declares a scope that its name enters. Inside it, outer commands are hidden unless marked `always`. */
export const mode: DeclareScope<Empty> = /* @__PURE__ */ declarer('mode');

/** Declares a scope in which outer commands run too, with its data: `@db query`. Its name alone makes it active. */
export const route: DeclareScope<Empty> = /* @__PURE__ */ declarer('route');

/** Declares members that are added and removed as one, under no name of their own. */
export const collection: DeclareCollection<Empty> = /* @__PURE__ */ declarer('collection');
