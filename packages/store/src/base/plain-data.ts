interface Mapping {
  /** Gives what stands for anything but a list, plain object, Map or Set. It can map more through `visit`. */
  leaf(value: unknown, visit: (part: unknown) => unknown): unknown;
  /** Gives what stands for a key of an object or a Map. Default: the key. */
  key?(key: unknown, visit: (part: unknown) => unknown): unknown;
}

/** A deep copy of lists, plain objects, Maps and Sets. Cycles are kept. */
export function mapData<T>(value: T, { leaf, key: mapKey = (key) => key }: Mapping): T {
  const copies = new Map<unknown, unknown>();
  const visit = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return leaf(part, visit);
    if (copies.has(part)) return copies.get(part);
    const prototype = Object.getPrototypeOf(part);
    // Each copy is noted before it is filled, so that a part that leads back to it finds it.
    if (prototype === Map.prototype) {
      const map = new Map();
      copies.set(part, map);
      for (const [key, child] of part as Map<unknown, unknown>) map.set(mapKey(key, visit), visit(child));
    } else if (prototype === Set.prototype) {
      const set = new Set();
      copies.set(part, set);
      for (const child of part as Set<unknown>) set.add(visit(child));
    } else if (Array.isArray(part)) {
      const list: unknown[] = [];
      copies.set(part, list);
      for (const child of part) list.push(visit(child));
    } else if (prototype === Object.prototype || prototype === null) {
      const object = Object.create(prototype);
      copies.set(part, object);
      for (const [key, child] of Object.entries(part))
        setOwn(object, String(mapKey(key, visit)), visit(child));
    } else return leaf(part, visit);
    return copies.get(part);
  };
  return visit(value) as T;
}

/** Assigns a key that may be `__proto__`. */
export function setOwn(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

const cloneable: readonly unknown[] = [Date, RegExp, ArrayBuffer, DataView];

/** A copy of a date, a pattern or bytes; nothing for an instance of any other class. */
function copyBuiltIn(instance: object): object | undefined {
  if (cloneable.includes(instance.constructor)) return structuredClone(instance);
  if (!ArrayBuffer.isView(instance)) return undefined;
  // Unlike a clone, this keeps a Buffer a Buffer.
  return (instance.constructor as typeof Uint8Array).from(instance as Uint8Array);
}

/** A deep copy of data. Instances of classes cannot be copied: they stay in it, and are listed as `shared`. */
export function copyData<T>(value: T): { readonly copy: T; readonly shared: readonly object[] } {
  const shared: object[] = [];
  const leaf = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    const copy = copyBuiltIn(part);
    if (!copy) shared.push(part);
    return copy ?? part;
  };
  return { copy: mapData(value, { leaf }), shared };
}
