import type { Parameter } from '@virgule/parser';
import type { Frame } from './frame.js';
import type { Entry } from './node.js';
import type { Stack } from './stack.js';

/** A command or scope as a line reaches it. */
export interface Target {
  readonly entry: Entry;
  /** The frame that it runs in. */
  readonly frame: Frame;
  readonly stack: Stack;
  /** Its whole name. */
  readonly name: string;
  /** It lies outside the entered mode. */
  readonly isOutside: boolean;
}

/** A group with no handler is only a name for its commands. */
export const canRun = ({ entry }: Target): boolean =>
  entry.kind !== 'group' || entry.declared.run !== undefined;

/** Its own arguments and flags, then the flags of the scopes around it. */
export const parametersOf = ({ entry, frame }: Target): Parameter[] =>
  [entry.shape.signature, ...frame.flags].flatMap(({ parameters }) => parameters);

/** The frame whose data a target's arguments see. A scope's own data may be made from those very arguments. */
export const argumentFrameOf = ({ entry, frame }: Target): Frame | undefined =>
  entry.kind === 'command' ? frame : frame.parent;
