import type { Parameter } from './parameter.js';

/** Parameters by every dashed name that they answer to. */
export class Names {
  readonly #byName = new Map<string, Parameter>();

  #claim(name: string, parameter: Parameter): void {
    const holder = this.#byName.get(name);
    if (holder && holder !== parameter) {
      const [first, second] = [holder, parameter].map(({ kind, key }) => `the ${kind} "${key}"`);
      throw new TypeError(`Both ${first} and ${second} answer to ${name}.`);
    }
    this.#byName.set(name, parameter);
  }

  add(parameter: Parameter): void {
    const { key, flag, aliases, type } = parameter;
    this.#claim(flag, parameter);
    if (flag.length !== key.length + 2 || !flag.endsWith(key)) this.#claim(`--${key}`, parameter);
    for (const alias of aliases) this.#claim(alias, parameter);
    if (type.info.short) this.#claim(`-${type.info.short}`, parameter);
  }

  get(name: string): Parameter | undefined {
    const exact = this.#byName.get(name);
    return exact || !name.includes('_') ? exact : this.#byName.get(name.replaceAll('_', '-'));
  }
}
