import { isPromise } from '@virgule/schema';
import { type Marks, type MemberMarks, marksOf } from './marks.js';
import { enforce, type Rule, requireSync } from './rules.js';

// A guard is an own property of the instance, so it covers a subclass's override, and `super` is not checked twice.

export const rulesOf = (marked: MemberMarks): Rule[] => marked.rules.map(({ rule }) => rule);

/** Does some work, and notes a changed tree afterwards, even if the work fails halfway. */
function trackingChanges(
  instance: object,
  marked: MemberMarks,
  work: () => unknown,
  onChange?: () => void,
): unknown {
  if (!marked.invalidates) return work();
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
export function callChecked(
  instance: object,
  marked: MemberMarks,
  given: unknown[],
  onChange?: () => void,
): unknown {
  const method = marked.bare ?? Reflect.get(instance, marked.key);
  return trackingChanges(instance, marked, () => Reflect.apply(method, instance, given), onChange);
}

function guardMethod(instance: object, marked: MemberMarks): void {
  marked.bare = Reflect.get(instance, marked.key);
  const value = (...given: unknown[]): unknown => {
    const call = (): unknown => callChecked(instance, marked, given);
    const checked = (): unknown => enforce(rulesOf(marked), given[0] ?? {}, instance)?.then(call) ?? call();
    const isAsync = Object.prototype.toString.call(marked.bare) === '[object AsyncFunction]';
    // An async method's caller expects a rejection, not a throw.
    return isAsync ? new Promise((resolve) => resolve(checked())) : checked();
  };
  Object.defineProperty(instance, marked.key, { value, writable: true, configurable: true });
}

function guardProperty(instance: object, marked: MemberMarks): void {
  const { key } = marked;
  const own = Object.getOwnPropertyDescriptor(instance, key);
  // A field's value moves to an object of its own; an accessor stays where it is.
  const home: object = own ? Object.defineProperty({}, key, own) : Object.getPrototypeOf(instance);
  const receiver = own && 'value' in own ? home : instance;
  const get = (): unknown => Reflect.get(home, key, receiver);
  const write = (given: unknown): void => {
    const value = marked.rewrite ? marked.rewrite(given, get()) : given;
    if (trackingChanges(instance, marked, () => Reflect.set(home, key, value, receiver))) return;
    throw new TypeError(`"${key}" cannot be changed: it has no setter.`);
  };
  const set = (value: unknown): void => {
    marked.checkType?.(value);
    requireSync(enforce(rulesOf(marked), value, instance), `A rule on the setting "${key}"`);
    write(value);
  };
  marked.write = write;
  Object.defineProperty(instance, key, { get, set, enumerable: own?.enumerable, configurable: true });
}

/** Sends code's own use of a member through its rules. */
export function guard(instance: object, marked: MemberMarks, kind: string): void {
  if (marked.bare || marked.write) return;
  if (kind === 'method') guardMethod(instance, marked);
  else guardProperty(instance, marked);
}
