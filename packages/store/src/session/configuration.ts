import type { ConfigSource } from '../api/ports.js';
import { secretsIn } from '../base/secrets.js';

/** One session's configuration: what it was given, or else the defaults until its source has been loaded. */
export class Configuration {
  readonly #source: ConfigSource | undefined;
  readonly #warn: (warning: string) => void;
  #values: unknown;
  #isKnown: boolean;
  #loading: Promise<void> | undefined;

  constructor(source: ConfigSource | undefined, given: unknown, warn: (warning: string) => void) {
    const defaults = Object.entries(source?.fields ?? {}).map(([key, type]) => [key, type.info.fallback?.()]);
    this.#source = source;
    this.#warn = warn;
    this.#values = given ?? (source && Object.fromEntries(defaults));
    this.#isKnown = given !== undefined;
  }

  get values(): unknown {
    return this.#values;
  }
  set values(values: unknown) {
    this.#values = values;
    this.#isKnown = true;
  }

  /** Loads the source, if that is still to be done. After a failure it is tried again. */
  load(): Promise<void> | undefined {
    if (this.#isKnown || !this.#source) return undefined;
    this.#loading ??= this.#loadFrom(this.#source).finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  secrets(): string[] {
    return secretsIn(this.#source?.fields ?? {}, this.#values);
  }

  async #loadFrom(source: ConfigSource): Promise<void> {
    const { values, warnings } = await source.load({});
    // Values that were set meanwhile stand.
    if (!this.#isKnown) this.values = values;
    for (const warning of warnings) this.#warn(warning);
  }
}
