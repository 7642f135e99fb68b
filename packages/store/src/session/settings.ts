import type { ConversionContext } from '@virgule/schema';
import type { Memory } from '../api/ports.js';
import type { ScopeContext } from '../api/session.js';
import { secretsOf } from '../base/secrets.js';
import { type SettingDeclaration, typeWithInitial } from '../declare/setting.js';
import type { ReadMemory } from './memory-reader.js';
import type { SettingKeys } from './setting-keys.js';
import { decodeSetting, encodeSetting } from './setting-text.js';

function conversionContext({ state, config, contexts, session }: ScopeContext): ConversionContext {
  return { state, config, contexts, session, data: undefined, values: {} };
}

/** One session's values of settings. Each starts from the store's `savedSettings`, or else from its initial value. */
export class Settings {
  readonly #values = new Map<SettingDeclaration, unknown>();
  readonly #memory: Memory | undefined;
  readonly #read: ReadMemory;
  readonly #keys: SettingKeys;

  constructor(memory: Memory | undefined, read: ReadMemory, keys: SettingKeys) {
    this.#memory = memory;
    this.#read = read;
    this.#keys = keys;
  }

  get(setting: SettingDeclaration, context: ScopeContext): unknown {
    if (setting.read) return setting.read(context);
    if (this.#values.has(setting)) return this.#values.get(setting);
    const stored = this.#read(this.#memory);
    const saved = stored && this.#saved(setting, stored, context);
    const value = saved ? saved.value : typeWithInitial(setting).info.fallback?.();
    // While the memory cannot be read, the initial value is only a stand-in.
    if (stored) this.#values.set(setting, value);
    return value;
  }

  /** The value is saved first, unless it is secret. If that fails, the setting stays as it was. */
  async set(setting: SettingDeclaration, value: unknown, context: ScopeContext): Promise<void> {
    const memory = this.#memory;
    if (memory && !setting.type.info.secret) {
      const text = encodeSetting(setting.type, value, conversionContext(context));
      for (const key of this.#keys.toWrite(setting, this.#read(memory) ?? new Map()))
        await memory.set(key, text);
    }
    this.#values.set(setting, value);
  }

  secrets(): string[] {
    return [...this.#values].flatMap(([{ type }, value]) => secretsOf(type, value));
  }

  #saved(
    setting: SettingDeclaration,
    stored: ReadonlyMap<string, unknown>,
    context: ScopeContext,
  ): { readonly value: unknown } | undefined {
    const { name, type } = setting;
    const key = stored.size === 0 || type.info.secret ? undefined : this.#keys.toRead(setting, stored);
    if (key === undefined) return undefined;
    const result = decodeSetting(type, stored.get(key), conversionContext(context));
    if (result.ok === false)
      context.session.log.warn(`The saved setting "${name}" is passed over. ${result.problem.message}`);
    return result.ok ? result : undefined;
  }
}
