import type { History } from './ports.js';
import type { Session } from './session.js';

/** Runs a session at a prompt. */
export interface Renderer {
  /** Starts the session, reads lines until it ends, and closes it. Resolves once the terminal is as it was. */
  run(session: Session, options?: { readonly history?: History }): Promise<void>;
}
