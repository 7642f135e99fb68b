// The key that a setting is kept under. One in a scope has its command's whole name, such as `db set timeout`, and
// starts from its bare name until that is stored. One at the top has its bare name, unless a scope has a setting
// of that name, which would start from it: then it has its command's name too.
import { joinNames } from '../declare/names.js';
import type { SettingDeclaration } from '../declare/setting.js';
import type { Table } from '../tree/table.js';

type Stored = ReadonlyMap<string, unknown>;

const isInScope = (commandName: string, { name }: SettingDeclaration): boolean =>
  commandName.endsWith(` set ${name}`);

export class SettingKeys {
  readonly #fixedTables: () => readonly Table[];
  /** The setting that each computed `set` command has changed. */
  readonly #computed = new Map<string, SettingDeclaration>();

  constructor(fixedTables: () => readonly Table[]) {
    this.#fixedTables = fixedTables;
  }

  noteComputed(scopeName: string, table: Table): void {
    for (const { name, declared } of table.settingEntries)
      if (declared.setting) this.#computed.set(joinNames(scopeName, name), declared.setting);
  }

  /** The key that holds a setting's value, if one does. */
  toRead(setting: SettingDeclaration, stored: Stored): string | undefined {
    const commandNames = this.commandNamesOf(setting);
    // A setting that has yet to be computed could be in any scope.
    const inScopes =
      commandNames.length > 0 ? [] : [...stored.keys()].filter((key) => isInScope(key, setting));
    return [...commandNames, ...(inScopes.length === 1 ? inScopes : []), setting.name].find((key) =>
      stored.has(key),
    );
  }

  /** The keys to keep a setting's value under: one for each place that it is mounted in. */
  toWrite(setting: SettingDeclaration, stored: Stored): string[] {
    const atTop = `set ${setting.name}`;
    const known = [...this.#all().map(([name]) => name), ...stored.keys()];
    const mayBeBare = !stored.has(atTop) && !known.some((name) => isInScope(name, setting));
    return mayBeBare ? [setting.name] : this.commandNamesOf(setting);
  }

  #all(): (readonly [string, SettingDeclaration | undefined])[] {
    const entries = this.#fixedTables().flatMap((table) => [...table.settingEntries]);
    return [...entries.map(({ name, declared }) => [name, declared.setting] as const), ...this.#computed];
  }

  /** The whole name of each `set` command that changes a setting. */
  commandNamesOf(setting: SettingDeclaration): string[] {
    return this.#all().flatMap(([name, mounted]) => (mounted === setting ? [name] : []));
  }
}
