import type { Fields, InferFields } from '@virgule/schema';
import { normalizeName } from './core/names.js';
import type { ConfigOptions, LoadedConfig, LoadOptions } from './core/options.js';
import { load } from './load.js';

/** An app's configuration, declared and not yet read. `createStore({ config })` takes it. */
export interface Config<F extends Fields> {
  readonly fields: F;
  /** Reads every source afresh. These options replace those that it was defined with. */
  load(options?: LoadOptions): Promise<LoadedConfig<InferFields<F>>>;
}

function keysOf(fields: Fields): Map<string, string> {
  const keys = new Map<string, string>();
  for (const [key, type] of Object.entries(fields)) {
    if (typeof type?.fromText !== 'function')
      throw new TypeError(`The field "${key}" is not a type, such as t.string().`);
    const twin = keys.get(normalizeName(key));
    if (twin !== undefined)
      throw new TypeError(`The fields "${twin}" and "${key}" would have the same name in a file.`);
    keys.set(normalizeName(key), key);
  }
  return keys;
}

/** Declares an app's configuration. Nothing is read until `load`. */
export function defineConfig<F extends Fields>(options: ConfigOptions<F>): Config<F> {
  const keys = keysOf(options.fields);
  return {
    fields: options.fields,
    async load({
      flags,
      cwd = options.cwd,
      env = options.env,
      file = options.file,
      decrypt = options.decrypt,
    } = {}) {
      return load({ ...options, flags: { ...options.flags, ...flags }, cwd, env, file, decrypt }, keys);
    },
  };
}

/**
 * Reads an app's configuration. Highest first: flags, environment, `.env`, configuration files, `pass`, defaults.
 * A bad or missing value rejects with an error that names its source and has a `hint`.
 */
export async function loadConfig<F extends Fields>(
  options: ConfigOptions<F>,
): Promise<LoadedConfig<InferFields<F>>> {
  return defineConfig(options).load();
}
