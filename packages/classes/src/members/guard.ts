import { type Marks, marksOf, type Part } from './marks.js';
import { atOnce, enforce, isPromise, type Rule } from './rules.js';

// A guard is an own property of the instance, so it covers a subclass's override, and `super` is not checked twice.

export const rulesOf = (part: Part): Rule[] => part.rules.map(({ rule }) => rule);

/** Does some work, and notes a changed tree afterwards, even if the work fails halfway. */
function changing(instance: object, part: Part, work: () => unknown, onChange?: () => void): unknown {
  if (!part.invalidates) return work();
  const note = (): void => {
    (marksOf(instance) as Marks).changes++;
    onChange?.();
  };
  try {
    const result = work();
    return isPromise(result) ? Promise.resolve(result).finally(note) : result;
  } finally {
    note();
  }
}

/** Calls a method whose rules have been asked already. */
export function callChecked(instance: object, part: Part, given: unknown[], onChange?: () => void): unknown {
  const method = part.bare ?? Reflect.get(instance, part.key);
  return changing(instance, part, () => Reflect.apply(method, instance, given), onChange);
}

function guardMethod(instance: object, part: Part): void {
  part.bare = Reflect.get(instance, part.key);
  const value = (...given: unknown[]): unknown => {
    const call = (): unknown => callChecked(instance, part, given);
    const checked = (): unknown => enforce(rulesOf(part), given[0] ?? {}, instance)?.then(call) ?? call();
    const isAsync = Object.prototype.toString.call(part.bare) === '[object AsyncFunction]';
    // An async method's caller expects a rejection, not a throw.
    return isAsync ? new Promise((resolve) => resolve(checked())) : checked();
  };
  Object.defineProperty(instance, part.key, { value, writable: true, configurable: true });
}

function guardProperty(instance: object, part: Part): void {
  const { key } = part;
  const own = Object.getOwnPropertyDescriptor(instance, key);
  // A field's value moves to an object of its own; an accessor stays where it is.
  const home: object = own ? Object.defineProperty({}, key, own) : Object.getPrototypeOf(instance);
  const receiver = own && 'value' in own ? home : instance;
  const get = (): unknown => Reflect.get(home, key, receiver);
  const write = (given: unknown): void => {
    const value = part.rewrite ? part.rewrite(given, get()) : given;
    if (changing(instance, part, () => Reflect.set(home, key, value, receiver))) return;
    throw new TypeError(`"${key}" cannot be changed: it has no setter.`);
  };
  const set = (value: unknown): void => {
    part.checkType?.(value);
    atOnce(enforce(rulesOf(part), value, instance), `A rule on the setting "${key}"`);
    write(value);
  };
  part.write = write;
  Object.defineProperty(instance, key, { get, set, enumerable: own?.enumerable, configurable: true });
}

/** Sends code's own use of a member through its rules. */
export function guard(instance: object, part: Part, kind: string): void {
  if (part.bare || part.write) return;
  if (kind === 'method') guardMethod(instance, part);
  else guardProperty(instance, part);
}
