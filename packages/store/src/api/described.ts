import type { ScopeContext } from './session.js';

/** What commands and scopes say about themselves. */
export interface Described<N> {
  /** Other whole paths to it, from where it is declared. */
  readonly aliases?: readonly string[];
  /** One line, for lists and menus. */
  readonly summary?: string;
  /** The long help. */
  readonly description?: string;
  /** The heading that it stands under in help. */
  readonly category?: string;
  readonly examples?: readonly string[];
  /** Takes the place of the usage line. */
  readonly usage?: string;
  /** Leaves it out of help and completion. It still runs. */
  readonly hidden?: boolean;
  /** Keeps it within reach inside modes. */
  readonly always?: boolean;
  /** Asked at each use. While it is false, this is hidden and refused. */
  readonly when?: (context: ScopeContext<N>) => boolean;
}
