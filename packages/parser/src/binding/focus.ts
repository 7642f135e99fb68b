import type { Type } from '@virgule/schema';
import type { Span } from '../words/problem.js';
import type { Parameter } from './parameter.js';

/** What stands at a cursor. Its span is what a completion would replace. */
export interface Focus extends Span {
  /** What has been typed of it, without quotes. */
  readonly text: string;
  /** The argument or flag that it belongs to. */
  readonly parameter?: Parameter;
  /** The type of the value that belongs here: in a list, that of one item. Nothing where a name stands. */
  readonly type?: Type<unknown>;
  /** The arguments and flags that could be named here, less those that are already given. */
  readonly names: readonly Parameter[];
  /** Set where a `--help` would ask for help. */
  readonly allowsHelp?: boolean;
  /** Set where only a `name:` can stand, after the comma that ends another. */
  readonly needsColon?: boolean;
  /** How to write a value here so that the line binds to it; nothing if it cannot be written. */
  write(value: string): string | undefined;
}
