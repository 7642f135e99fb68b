import { resolve } from 'node:path';
import { type Fields, type InferFields, settle, type Type } from '@virgule/schema';
import { configError } from './core/config-error.js';
import type { Layer, LoadContext } from './core/load-context.js';
import { flagName, variableName } from './core/names.js';
import type { ConfigOptions, LoadedConfig, ValueSource } from './core/options.js';
import { dotenvLayer } from './sources/dotenv-layer.js';
import { projectLayer, userLayer } from './sources/find-files.js';
import { environmentLayer } from './sources/variables.js';
import { checkHookValue } from './values/check-hook-value.js';
import { convert } from './values/convert.js';

function given(values: object | undefined): [string, unknown][] {
  return Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
}

async function defaultOf({ info }: Type<unknown>): Promise<unknown> {
  if (!info.optional) return info.kind === 'boolean' ? false : undefined;
  const result = info.whenLeftOut && (await settle(info.whenLeftOut()));
  return result?.ok ? result.value : info.fallback?.();
}

function missing(keys: readonly string[], { app, prefix }: LoadContext, readsDotenv: boolean): Error {
  const variables = keys.map((key) => variableName(prefix, key)).join(', ');
  return configError(
    'missing-argument',
    `The configuration has no value for ${keys.join(', ')}.`,
    `Set ${variables} in the environment${readsDotenv ? ' or in .env' : ''}, or put ${keys.join(', ')} in ${app}.toml.`,
  );
}

export async function load<F extends Fields>(
  options: ConfigOptions<F>,
  keys: LoadContext['keys'],
): Promise<LoadedConfig<InferFields<F>>> {
  type Loaded = LoadedConfig<InferFields<F>>;
  const { app, fields, env = process.env, envPrefix = app } = options;
  const cwd = resolve(options.cwd ?? '');
  const context: LoadContext = { app, prefix: envPrefix || '', fields, keys, cwd, env, warnings: [] };
  const types = Object.entries(fields);

  const values = new Map<string, unknown>();
  const sources = new Map<string, ValueSource>();
  const set = (key: string, value: unknown, source: ValueSource): void => {
    if (!Object.hasOwn(fields, key))
      throw new TypeError(`${source.label}: "${key}" is not one of the fields.`);
    if (value !== undefined) values.set(key, value);
    sources.set(key, source);
  };
  const current = () =>
    Object.fromEntries(
      types.filter(([key]) => values.has(key)).map(([key]) => [key, values.get(key)]),
    ) as Loaded['values'];
  const origins = () => Object.fromEntries(sources) as Loaded['sources'];

  for (const [key, type] of types) set(key, await defaultOf(type), { kind: 'default', label: 'default' });
  for (const [key, value] of given(await options.defaults?.(current(), { cwd, env }))) {
    set(key, value, { kind: 'derived', label: 'derived default' });
  }

  // Only the value that wins is converted, so a flag can get past a mistake in a file.
  const unset = new Map(types);
  for (const [key, value] of given(options.flags)) {
    if (!unset.has(key)) continue;
    set(key, value, { kind: 'flag', label: flagName(key) });
    unset.delete(key);
  }
  const apply = async (layer: Layer): Promise<void> => {
    for (const [key, found] of layer) {
      const type = unset.get(key);
      if (type) set(key, await convert(key, type, found, context.warnings), found.source);
      unset.delete(key);
    }
  };
  await apply(environmentLayer(context));
  if (options.dotenv !== false) await apply(await dotenvLayer(context));
  await apply(await projectLayer(context, options.file));
  await apply(await userLayer(context, options.userFile));
  const secrets = [...unset].filter(([, { info }]) => info.secret).map(([key]) => key);
  if (secrets.length > 0 && options.pass !== false && options.decrypt !== false) {
    const { passLayer } = await import('./sources/pass.js');
    await apply(await passLayer(context, secrets));
  }
  for (const [key, type] of unset) {
    if (sources.get(key)?.kind === 'derived') checkHookValue('defaults', key, type, values.get(key));
  }

  const isNeeded = ({ info }: Type<unknown>): boolean =>
    !info.optional && !(info.secret && options.decrypt === false);
  const absent = types.filter(([key, type]) => !values.has(key) && isNeeded(type)).map(([key]) => key);
  if (absent.length > 0) throw missing(absent, context, options.dotenv !== false);

  const adjusted = current();
  const changes = await options.adjust?.(adjusted, { cwd, env, sources: origins() });
  for (const [key, value] of Object.entries({ ...adjusted, ...changes })) {
    if (Object.is(value, values.get(key))) continue;
    values.delete(key);
    set(key, value, { kind: 'adjusted', label: `adjusted from ${sources.get(key)?.label ?? 'nothing'}` });
    checkHookValue('adjust', key, fields[key] as Type<unknown>, value);
  }
  return { values: current(), sources: origins(), warnings: [...new Set(context.warnings)] };
}
