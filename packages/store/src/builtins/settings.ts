import type { Type } from '@virgule/schema';
import type { Empty, ScopeContext } from '../api/needs.js';
import { mask } from '../base/secrets.js';
import type { Declaration } from '../declare/declaration.js';
import type { Setting, SettingOptions } from '../declare/setting.js';
import { textOf } from '../help/describe.js';
import type { CommandContext } from '../run/context.js';
import type { SessionCore } from '../session/core.js';
import type { Target } from '../tree/walk.js';

type Options = SettingOptions<unknown, Empty>;

/** The type with the setting's first value as its default. Throws if that does not fit. */
function withInitial({ name, type, initial, read }: Options): Type<unknown> {
  try {
    if (initial === undefined && !type.info.optional && !read)
      throw new TypeError('It needs an initial value.');
    return initial === undefined ? type : type.default(initial);
  } catch (cause) {
    throw new TypeError(`The setting "${name}" cannot be declared. ${(cause as Error).message}`, { cause });
  }
}

function saved(
  core: SessionCore,
  { name, type }: Options,
  context: ScopeContext,
  memory: readonly [string, unknown][],
): { value: unknown } | undefined {
  const stored = memory.find(([key]) => key === name);
  if (!stored || type.info.secret) return undefined;
  const use = { ...core.view.contextAt(undefined), values: {} };
  let result = type.fromJson(stored[1], use);
  try {
    if (!result.ok) result = type.fromJson(JSON.parse(String(stored[1])), use);
  } catch {
    // It is not JSON either, so the first refusal stands.
  }
  if (result.ok === false)
    context.session.log.warn(`The saved setting "${name}" is passed over. ${result.problem.message}`);
  return result.ok ? result : undefined;
}

export function settingValue(
  core: SessionCore,
  setting: Setting<unknown, never> | Options,
  context: ScopeContext,
): unknown {
  const options = setting as Options;
  if (options.read) return options.read(context);
  if (core.settings.has(setting)) return core.settings.get(setting);
  const memory = core.recall(core.store.options.savedSettings);
  const { value } = saved(core, options, context, memory ?? []) ?? {
    value: withInitial(options).info.fallback?.(),
  };
  if (memory) core.settings.set(setting, value);
  return value;
}

/** The JSON form of a setting's value, unless it is secret. */
function shown({ type }: Options, value: unknown): unknown {
  return value === undefined ? null : type.info.secret ? mask : type.toJson(value);
}

/** The type as an argument that may be left out, and is then left without a value. */
function withoutDefault(type: Type<unknown>): Type<unknown> {
  const info = { ...type.info, optional: true, fallback: undefined };
  const schema: Type<unknown>['jsonSchema'] = (context) => {
    const { default: _, ...keywords } = type.jsonSchema(context);
    return keywords;
  };
  return new Proxy(type, {
    get: (own, key: keyof Type<unknown>) =>
      key === 'info'
        ? info
        : key === 'jsonSchema'
          ? schema
          : (own[key] as () => unknown | undefined)?.bind(own),
  });
}

function list(context: CommandContext): unknown {
  const { view } = context;
  const rows = view.beneath(context.target as Target).flatMap(({ entry: { declared }, frame, stack }) => {
    const { setting } = declared;
    return setting
      ? [{ setting, value: settingValue(view.core, setting, view.contextAt(frame, stack)) }]
      : [];
  });
  const cell = ({ setting, value }: (typeof rows)[number]): string =>
    value === undefined ? '' : setting.type.info.secret ? mask : textOf(setting.type, value);
  context.ui.show({
    type: 'table',
    columns: ['Setting', 'Value', 'About'],
    rows: rows.map((row) => [
      row.setting.name,
      cell(row),
      row.setting.summary ?? row.setting.type.info.description ?? '',
    ]),
  });
  return Object.fromEntries(rows.map(({ setting, value }) => [setting.name, shown(setting, value)]));
}

async function change(context: CommandContext, setting: Options, given: unknown): Promise<unknown> {
  const { core } = context.view;
  const { name, type, onChange, read } = setting;
  const previous = settingValue(core, setting, context);
  const rewritten = await onChange?.(given, context, previous);
  const value = rewritten === undefined ? given : rewritten;
  if (read) return read(context);
  // The session's value may be unchanged while another session has saved a different one.
  const isStored = rewritten === undefined || value === given || value !== previous;
  if (isStored && !type.info.secret) core.store.options.savedSettings?.set(name, textOf(type, value));
  core.settings.set(setting, value);
  return value;
}

/** `set NAME [value]`, and the `set` that lists the settings beside it. */
export function settingCommands(member: Setting<unknown, never>): Declaration[] {
  const setting = member as unknown as Options;
  const {
    name,
    type,
    summary = type.info.description,
    description,
    hidden,
    when,
    always,
    validators,
  } = setting;
  withInitial(setting);
  return [
    {
      name: `set ${name}`,
      summary,
      description,
      hidden,
      when,
      always,
      setting,
      args: { value: withoutDefault(type) },
      validators: validators?.map((validator) => ({
        ...validator,
        check: ({ value }, context) => value === undefined || validator.check({ value }, context),
      })),
      async run({ value: given }, context) {
        const own = context as CommandContext;
        const value =
          given === undefined ? settingValue(own.view.core, setting, own) : await change(own, setting, given);
        const json = shown(setting, value);
        context.ui.print([
          `${name} = `,
          { text: typeof json === 'string' ? json : JSON.stringify(json), tone: 'accent' },
        ]);
        return type.info.secret ? mask : value;
      },
    },
    {
      name: 'set',
      summary: 'List the settings, or show or change one',
      weak: true,
      always,
      run: (_, context) => list(context as CommandContext),
    },
  ];
}
