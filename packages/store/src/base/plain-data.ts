/** A deep copy of lists, plain objects, Maps and Sets, with `leaf` applied to all else. Cycles are kept. */
export function mapData<T>(value: T, leaf: (value: unknown) => unknown = (same) => same): T {
  const copies = new Map<unknown, unknown>();
  const visit = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return leaf(part);
    if (copies.has(part)) return copies.get(part);
    const start = <C>(copy: C): C => {
      copies.set(part, copy);
      return copy;
    };
    const prototype = Object.getPrototypeOf(part);
    if (prototype === Map.prototype) {
      const map = start(new Map());
      for (const [key, child] of part as Map<unknown, unknown>) map.set(key, visit(child));
    } else if (prototype === Set.prototype) {
      const set = start(new Set());
      for (const child of part as Set<unknown>) set.add(visit(child));
    } else if (Array.isArray(part)) {
      const list = start<unknown[]>([]);
      for (const child of part) list.push(visit(child));
    } else if (prototype === Object.prototype || prototype === null) {
      const object = start(Object.create(prototype));
      for (const [key, child] of Object.entries(part)) setOwn(object, key, visit(child));
    } else return leaf(part);
    return copies.get(part);
  };
  return visit(value) as T;
}

/** Assigns a key that may be `__proto__`. */
export function setOwn(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A value of one's own: what a function makes, or a copy. */
export function own<T, Args extends unknown[]>(source: T | ((...args: Args) => T), ...args: Args): T {
  return typeof source === 'function' ? (source as (...args: Args) => T)(...args) : mapData(source);
}
