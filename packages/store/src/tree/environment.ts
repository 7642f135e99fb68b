import type { ScopeContext } from '../api/session.js';
import type { Table } from './table.js';

/** What a scope needs from its session to work out its data and its computed members. */
export interface Environment {
  /** Computed members of an earlier generation are out of date. */
  readonly generation: number;
  /** What an author's callback is given, with `data` as its data. */
  contextWith(data: unknown): ScopeContext;
  /** The session's own copy of a scope's plain data. */
  copyData(data: unknown, scopeName: string): unknown;
  createTable(): Table;
  /** Is told of a scope's newly computed members, and of what was thrown while they were computed. */
  onComputed(scopeName: string, table: Table, faults: readonly unknown[]): void;
}
