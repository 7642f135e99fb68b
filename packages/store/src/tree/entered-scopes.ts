import type { Values } from '../api/needs.js';
import type { Frame } from './frame.js';
import { isModeOrRoute } from './node.js';
import type { Stack } from './stack.js';
import type { Target } from './target.js';

/** Where a session stands. Entering or leaving a scope gives a new value. */
export interface EnteredScopes {
  readonly stack: Stack;
  /** How many of the outermost scopes cannot be left. */
  readonly pinned: number;
}

/** Scopes of which none can be left, as under a route's prefix or in `withRoute`. */
export const pinnedTo = (stack: Stack): EnteredScopes => ({ stack, pinned: stack.length });

/** Whether `stack` has a route that was given as a prefix, rather than entered. */
export function hasRoutePrefix(stack: Stack, entered: EnteredScopes): boolean {
  return stack.some((frame) => frame.entry.kind === 'route' && !entered.stack.includes(frame));
}

function frameForVisit({ frame }: Target, { stack }: EnteredScopes, values: Values): Frame {
  const { entry, parent, tableOwner } = frame;
  if (!frame.lasts)
    return stack.includes(frame) || Object.keys(values).length > 0 ? frame.afresh({ values }) : frame;
  const takesArguments = entry.shape.signature.parameters.length > 0;
  return parent && takesArguments ? parent.inner(entry, tableOwner).forArguments(values) : frame;
}

/** A scope with the frame for a visit with these arguments. Its data lasts or starts afresh, as the scope says. */
export function visit(target: Target, entered: EnteredScopes, values: Values): Target {
  return { ...target, frame: frameForVisit(target, entered, values) };
}

/** Enters a scope, and the modes and routes around it. One that is entered already is entered anew. */
export function afterEntering({ pinned }: EnteredScopes, { entry, frame, stack }: Target): EnteredScopes {
  const at = stack.findIndex((entered) => entered.entry === entry);
  const below = at < 0 ? stack : stack.slice(0, Math.max(at, pinned));
  const around = frame.chain.slice(1).filter((outer) => isModeOrRoute(outer.entry) && !below.includes(outer));
  return { stack: [...below, ...around.reverse(), frame], pinned };
}

/** Leaves the scope that was entered last; nothing if there is none that can be left. */
export function afterLeaving({ stack, pinned }: EnteredScopes): EnteredScopes | undefined {
  return stack.length > pinned ? { stack: stack.slice(0, -1), pinned } : undefined;
}
