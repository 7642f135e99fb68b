import type { Member } from '../api/members.js';
import type { Reporter } from '../output/reporter.js';
import { Frame } from '../tree/frame.js';
import { namesOf, type Table } from '../tree/table.js';
import { SettingKeys } from './setting-keys.js';
import type { StoreParts } from './store-parts.js';

/** What one session adds to its store's commands: its own, and those that are computed for it. */
export class SessionCommands {
  readonly rootFrame = Frame.root();
  readonly settingKeys: SettingKeys;
  /** Made when the first command is added. */
  table: Table | undefined;
  /** Computed members of an earlier generation are out of date. */
  generation = 0;
  #hasComputedSecrets = false;
  readonly #store: Pick<StoreParts, 'table' | 'createTable'>;
  readonly #reporter: Reporter;

  constructor(store: Pick<StoreParts, 'table' | 'createTable'>, reporter: Reporter) {
    this.#store = store;
    this.#reporter = reporter;
    this.settingKeys = new SettingKeys(() => (this.table ? [store.table, this.table] : [store.table]));
  }

  /** Whether any command that has been seen takes a secret. */
  get hasSecrets(): boolean {
    return this.#store.table.hasSecrets || this.#hasComputedSecrets || this.table?.hasSecrets === true;
  }

  /** Gives the function that removes them. */
  add(members: readonly Member<never>[]): () => void {
    this.table ??= this.#store.createTable();
    const { table } = this;
    const { events } = this.#reporter;
    const entries = table.mount(members);
    for (const name of namesOf(entries)) void events.emit('command-added', { name });
    return () => {
      for (const name of table.unmount(entries)) void events.emit('command-removed', { name });
    };
  }

  onComputed(scopeName: string, table: Table, faults: readonly unknown[]): void {
    this.#hasComputedSecrets ||= table.hasSecrets;
    this.settingKeys.noteComputed(scopeName, table);
    for (const thrown of faults) void this.#reporter.report(thrown);
  }
}
