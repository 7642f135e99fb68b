import type { NamespaceFile, NamespaceValue } from './namespace.js';

interface PropertySource {
  get(key: string): unknown;
  has(key: string): boolean;
  keys(): string[];
  set(key: string, value: unknown): void;
  delete(key: string): void;
}

/** An object whose properties live elsewhere. It has no prototype, so any key is only a key. */
function proxyOf(source: PropertySource): object {
  const has = (key: string | symbol): key is string => typeof key === 'string' && source.has(key);
  const set = (key: string | symbol, value: unknown): boolean => {
    if (typeof key === 'string') source.set(key, value);
    return typeof key === 'string';
  };
  // Node prints a proxy's target, not what its traps give.
  const target = Object.create(null, {
    [Symbol.for('nodejs.util.inspect.custom')]: { value: () => ({ ...proxy }), configurable: true },
  });
  const proxy: object = new Proxy(target, {
    get: (_, key) => (typeof key === 'string' ? source.get(key) : target[key]),
    has: (_, key) => has(key),
    ownKeys: () => source.keys(),
    getOwnPropertyDescriptor: (_, key) =>
      has(key) ? { value: source.get(key), enumerable: true, writable: true, configurable: true } : undefined,
    set: (_, key, value) => set(key, value),
    defineProperty: (_, key, { value }) => set(key, value),
    deleteProperty(_, key) {
      if (has(key)) source.delete(key);
      return true;
    },
  });
  return proxy;
}

/** `state.values`: each namespace as a property, and each of its keys as a property of that. */
export function valuesProxy(open: (name: string) => NamespaceFile, names: () => string[]): object {
  const views = new Map<string, object>();
  const keysOf = (name: string) => Object.keys(open(name).all());
  const viewOf = (name: string, namespace = open(name)) =>
    proxyOf({
      get: (key) => namespace.get(key),
      has: (key) => namespace.has(key),
      keys: () => keysOf(name),
      set: (key, value) => namespace.set(key, value as NamespaceValue),
      delete: (key) => namespace.delete(key),
    });

  return proxyOf({
    get: (name) => views.get(name) ?? views.set(name, viewOf(name)).get(name),
    has: (name) => keysOf(name).length > 0,
    keys: () => names().filter((name) => keysOf(name).length > 0),
    set(name) {
      throw new TypeError(`"${name}" is a namespace. Set one key of it, as in values.${name}.key = value.`);
    },
    delete(name) {
      for (const key of keysOf(name)) open(name).delete(key);
    },
  });
}
