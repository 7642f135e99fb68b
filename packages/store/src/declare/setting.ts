import type { Type } from '@virgule/schema';
import type { Setting } from '../api/members.js';
import type { Empty } from '../api/needs.js';
import type { DeclareSetting, SettingOptions } from '../api/setting-options.js';
import { declarer } from './scope.js';

/** A setting with all that its author wrote, which the public `Setting` type leaves out. */
export type SettingDeclaration = Setting<unknown, never> & SettingOptions<unknown, Empty>;

/** Declares a value that each session holds, and that `set NAME VALUE` changes. */
export const setting: DeclareSetting<Empty> = /* @__PURE__ */ declarer('setting');

export const settingDeclarationOf = (member: Setting<unknown, never>): SettingDeclaration =>
  member as SettingDeclaration;

/** The setting's type, with its initial value as the default. Throws if that does not fit. */
export function typeWithInitial({ name, type, initial, read }: SettingDeclaration): Type<unknown> {
  try {
    if (initial === undefined && !type.info.optional && !read)
      throw new TypeError('It needs an initial value.');
    return initial === undefined ? type : type.default(initial);
  } catch (cause) {
    throw new TypeError(`The setting "${name}" cannot be declared. ${(cause as Error).message}`, { cause });
  }
}
