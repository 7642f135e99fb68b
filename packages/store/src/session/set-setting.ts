import { failure } from '../base/failure.js';
import type { SettingDeclaration } from '../declare/setting.js';
import { listCommands } from '../help/list-commands.js';
import { commandNamed } from '../line/by-name.js';
import { invoke } from '../run/invoke.js';
import { contextAt } from '../tree/stack.js';
import type { View } from './view.js';

/** Runs a setting's own `set` command, so that it is checked, heard and saved as if a user had changed it. */
export async function setSetting(view: View, setting: SettingDeclaration, value: unknown): Promise<void> {
  const { settingKeys } = view.shared.commands;
  // A computed setting is known only once its scope has been looked into.
  if (settingKeys.commandNamesOf(setting).length === 0) listCommands(view.grammar);
  const [name] = settingKeys.commandNamesOf(setting);
  if (name === undefined)
    throw failure(`The setting "${setting.name}" is not among this session's commands.`);
  // Code may change a setting that the entered mode hides from the user.
  const found = commandNamed(view.grammar, name);
  const from =
    'target' in found && found.target.entry.declared.setting === setting ? view : view.pinnedTo([]);
  const json = setting.type.toJson(value, contextAt(from.grammar.tree, undefined));
  const outcome = await invoke(from, name, { value: json }, { isQuiet: true });
  if (!outcome.ok) throw outcome.error.cause ?? failure(outcome.error.message, outcome.error);
}
