import type { ScopeContext, Session } from '../api/session.js';
import type { Frame } from '../tree/frame.js';
import type { Table } from '../tree/table.js';
import type { Tree } from '../tree/walk.js';
import type { SharedSession } from './shared.js';

/** A session's commands, as the `tree` layer asks for them. Authors' callbacks are given `session`. */
export class SessionTree implements Tree {
  readonly rootFrame: Frame;
  readonly storeTable: Table;
  readonly builtInTable: Table;
  readonly nesting: number;
  readonly #shared: SharedSession;
  readonly #session: Session;

  constructor(shared: SharedSession, session: Session) {
    const { store, commands } = shared;
    this.rootFrame = commands.rootFrame;
    this.storeTable = store.table;
    this.builtInTable = store.builtInTable;
    this.nesting = store.limits.nesting;
    this.#shared = shared;
    this.#session = session;
  }

  get sessionTable(): Table | undefined {
    return this.#shared.commands.table;
  }
  get hasSecrets(): boolean {
    return this.#shared.commands.hasSecrets;
  }
  get generation(): number {
    return this.#shared.commands.generation;
  }

  contextWith(data: unknown): ScopeContext {
    const { state, config, contexts } = this.#shared;
    return { state, config: config.values, contexts, data, session: this.#session };
  }
  copyData(data: unknown, scopeName: string): unknown {
    return this.#shared.copy(data, 'data', scopeName ? `"${scopeName}"` : 'a collection');
  }
  createTable(): Table {
    return this.#shared.store.createTable();
  }
  onComputed(scopeName: string, table: Table, faults: readonly unknown[]): void {
    this.#shared.commands.onComputed(scopeName, table, faults);
  }
}
