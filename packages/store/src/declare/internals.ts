import type { Help } from '../api/help.js';
import type { SettingDeclaration } from './setting.js';

/** All that a built-in command can do beyond what an author's can. `session/internals.ts` provides it. */
export interface Internals {
  /** The scope that was entered last. A route that is only a prefix of the line does not count. */
  readonly enteredScope: string | undefined;
  /** Whether code made the call, and wants no confirmation printed. */
  readonly isQuiet: boolean;
  /** Shows the help for a query, and gives it; nothing if nothing matches. */
  showHelp(query: string): Help | undefined;
  /** Whether the command's values are themselves a line that may hold a secret. */
  holdsSecretLine(): boolean;
  /** Rejects if the alias is not allowed, or cannot be saved. */
  defineAlias(name: string, line: string): Promise<void>;
  /** Rejects if there is no such alias, or the change cannot be saved. */
  removeAlias(name: string): Promise<void>;
  /** The settings whose commands stand beneath the running one, with their values. */
  settingsBeneath(): { readonly setting: SettingDeclaration; readonly value: unknown }[];
  /** Gives a setting a new value in this session. Rejects, and changes nothing, if it cannot be saved. */
  storeSetting(setting: SettingDeclaration, value: unknown): Promise<void>;
}
