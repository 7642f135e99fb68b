function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** What an instance's getters give, where that is text or a number. A class keeps its private fields behind them. */
function getterEntries(instance: object): [string, unknown][] {
  const entries: [string, unknown][] = [];
  let prototype = Object.getPrototypeOf(instance);
  while (prototype && prototype !== Object.prototype) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const value = attempt(() => get?.call(instance));
      if (typeof value === 'string' || typeof value === 'number') entries.push([key, value]);
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return entries;
}

/** Each way in which an instance of a class shows what it holds, as plain data. The first can stand for it. */
export function contentsOf(instance: object): unknown[] {
  if (instance instanceof Map) return [new Map(instance)];
  if (instance instanceof Set) return [new Set(instance)];
  if (ArrayBuffer.isView(instance)) return [new TextDecoder().decode(instance as Uint8Array)];
  const json = attempt(() => (instance as { toJSON?(): unknown }).toJSON?.());
  const fields = attempt(() => Object.fromEntries([...getterEntries(instance), ...Object.entries(instance)]));
  const text = attempt(() => String(instance));
  return [json === instance ? undefined : json, fields, text].filter((contents) => contents !== undefined);
}
