import type { Context } from '../api/session.js';
import { throwIfError } from '../base/failure.js';
import { mask } from '../base/hide-text.js';
import { textOf } from '../base/value-text.js';
import type { Declaration } from '../declare/declaration.js';
import type { Internals } from '../declare/internals.js';
import { type SettingDeclaration, typeWithInitial } from '../declare/setting.js';

function jsonOf({ type }: SettingDeclaration, value: unknown): unknown {
  if (value === undefined) return null;
  return type.info.secret ? mask : type.toJson(value);
}

function cellOf({ type }: SettingDeclaration, value: unknown): string {
  if (value === undefined) return '';
  return type.info.secret ? mask : textOf(type, value);
}

function list({ ui }: Context, internals: Internals): unknown {
  const settings = internals.settingsBeneath();
  ui.show({
    type: 'table',
    columns: ['Setting', 'Value', 'About'],
    rows: settings.map(({ setting, value }) => [
      setting.name,
      cellOf(setting, value),
      setting.summary ?? setting.type.info.description ?? '',
    ]),
  });
  return Object.fromEntries(settings.map(({ setting, value }) => [setting.name, jsonOf(setting, value)]));
}

/** Gives the value that the setting has afterwards. */
async function change(
  setting: SettingDeclaration,
  given: unknown,
  context: Context,
  internals: Internals,
): Promise<unknown> {
  const previous = context.setting(setting);
  const rewritten = throwIfError(await setting.onChange?.(given, context, previous));
  if (setting.read) return setting.read(context);
  const value = rewritten === undefined ? given : rewritten;
  // A value that the session has already is still stored, since another session may have saved a different one.
  const isDeclined = value !== given && value === previous;
  if (!isDeclined) await internals.storeSetting(setting, value);
  return value;
}

/** `set NAME [value]`, and the `set` that lists the settings beside it. */
export function settingCommands(setting: SettingDeclaration): Declaration[] {
  const { name, type, description, hidden, when, always, validators } = setting;
  // Without a value the command shows the setting, so the argument must not fill in a default.
  const valueType = typeWithInitial(setting).withInfo({
    optional: true,
    fallback: undefined,
    env: undefined,
  });
  return [
    {
      name: `set ${name}`,
      summary: setting.summary ?? type.info.description,
      description,
      hidden,
      when,
      always,
      setting,
      args: { value: valueType },
      validators: validators?.map((validator) => ({
        ...validator,
        check: ({ value }, context) => value === undefined || validator.check({ value }, context),
      })),
      async runBuiltIn({ value: given }, context, internals) {
        const value =
          given === undefined ? context.setting(setting) : await change(setting, given, context, internals);
        const json = jsonOf(setting, value);
        const text = typeof json === 'string' ? json : JSON.stringify(json);
        if (!internals.isQuiet) context.ui.print([`${name} = `, { text, tone: 'accent' }]);
        return type.info.secret ? mask : value;
      },
    },
    {
      name: 'set',
      summary: 'List the settings, or show or change one',
      isFallback: true,
      always,
      runBuiltIn: (_, context, internals) => list(context, internals),
    },
  ];
}
