import type { ScopeContext } from '../api/session.js';
import type { Environment } from './environment.js';
import type { Frame } from './frame.js';
import type { Entry, Node } from './node.js';

/** The scopes that a line stands in, outermost first: those that were entered, and routes given as a prefix. */
export type Stack = readonly Frame[];

/** The frame that an entry runs in. A scope runs in its own. One that has been entered is the one in `stack`. */
export function frameOf(entry: Entry, tableOwner: Frame, stack: Stack): Frame {
  const goInto = (frame: Frame, scope: Entry): Frame =>
    stack.find((entered) => entered.entry === scope) ?? frame.inner(scope, tableOwner);
  const frameAt = (node: Node | undefined): Frame => {
    if (!node) return tableOwner;
    const { scope } = node;
    const outer = frameAt(node.parent);
    return scope ? goInto(scope.host.collections.reduce(goInto, outer), scope) : outer;
  };
  const named = frameAt(entry.node);
  if (entry.kind !== 'command' && entry.kind !== 'collection') return named;
  const collected = entry.host.collections.reduce(goInto, named);
  return entry.kind === 'collection' ? goInto(collected, entry) : collected;
}

/** The data of the frame's nearest scope that has some, or else of the stack's. Throws what a `data` function does. */
export function dataAt(environment: Environment, frame: Frame | undefined, stack?: Stack): unknown {
  const owner = frame?.dataOwner ?? stack?.findLast(({ dataOwner }) => dataOwner);
  return owner?.data(environment);
}

/** As `dataAt`, for callers that cannot fail. Running the command reports the fault. */
export function dataOrNothing(environment: Environment, frame: Frame | undefined, stack?: Stack): unknown {
  try {
    return dataAt(environment, frame, stack);
  } catch {
    return undefined;
  }
}

/** What an author's callback sees in a frame. */
export function contextAt(environment: Environment, frame: Frame | undefined, stack?: Stack): ScopeContext {
  return environment.contextWith(dataAt(environment, frame, stack));
}
