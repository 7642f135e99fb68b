import type { Middleware, Store } from '../api/session.js';
import type { StoreOptions } from '../api/store-options.js';
import type { AddedCompleter } from '../inspect/parameter-offers.js';
import type { Syntax } from '../line/grammar.js';
import type { Listeners } from '../output/listeners.js';
import type { Table } from '../tree/table.js';
import type { Copier } from './copier.js';

/** What a session needs from its store. The store knows nothing of its sessions. */
export interface StoreParts extends Store {
  readonly options: StoreOptions;
  readonly syntax: Syntax;
  readonly table: Table;
  readonly builtInTable: Table;
  readonly listeners: Listeners;
  readonly middleware: readonly Middleware[];
  readonly completers: readonly AddedCompleter[];
  readonly copier: Copier;
  createTable(): Table;
}
