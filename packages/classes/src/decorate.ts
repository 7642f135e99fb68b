import { didYouMean, suggest } from '@virgule/schema';

type Decorator = (value: never, context: never) => void;
type Decorators = Decorator | readonly Decorator[];
type Initializer = (this: object) => void;

/** Applies decorators as the language does: the last first. */
function apply(decorators: Decorators, value: unknown, context: { readonly name: string }): void {
  for (const decorator of [decorators].flat().reverse()) {
    if (typeof decorator === 'function' && decorator(value as never, context as never) === undefined)
      continue;
    throw new TypeError(
      `"${context.name}" needs a decorator such as command({ … }). Did you forget to call it?`,
    );
  }
}

function keysOf(object: object | null): string[] {
  const isOwn = object !== null && object !== Object.prototype;
  return isOwn ? [...Object.getOwnPropertyNames(object), ...keysOf(Object.getPrototypeOf(object))] : [];
}

function isMethod(prototype: object | null, key: string): boolean {
  const found = prototype && Object.getOwnPropertyDescriptor(prototype, key);
  return found
    ? typeof found.value === 'function'
    : prototype !== null && isMethod(Object.getPrototypeOf(prototype), key);
}

/** It needs an instance, since a class's fields cannot be known without one. */
function applyToMembers(
  prototype: object,
  instance: object,
  members: Readonly<Record<string, Decorators | undefined>>,
): Initializer[] {
  const initializers: Initializer[] = [];
  const addInitializer = (initializer: Initializer): void => void initializers.push(initializer);
  for (const [name, decorators = []] of Object.entries(members)) {
    if (!(name in instance)) {
      const guess = didYouMean(suggest(name, keysOf(instance))) ?? '';
      throw new TypeError(`"${name}" is decorated, but the class has no such member. ${guess}`.trim());
    }
    const context = { kind: isMethod(prototype, name) ? 'method' : 'accessor', name, addInitializer };
    // The decorators use their first argument only to tell one definition from another.
    apply(decorators, {}, context);
  }
  return initializers;
}

/**
 * Decorates a class without decorator syntax, and gives the subclass to use in its place. `members` has the
 * decorators of each method or property, and `whole` those of the class.
 */
export function decorate<Class extends new (...values: never[]) => object>(
  Base: Class,
  members: { readonly [Key in keyof InstanceType<Class>]?: Decorators },
  whole: Decorators = [],
): Class {
  let initializers: Initializer[] | undefined;
  const Decorated = class extends (Base as unknown as new (...values: unknown[]) => object) {
    constructor(...values: unknown[]) {
      super(...values);
      initializers ??= applyToMembers(Base.prototype, this, members);
      for (const initialize of initializers) initialize.call(this);
    }
  };
  Object.defineProperty(Decorated, 'name', { value: Base.name });
  const context = { kind: 'class', name: Base.name };
  apply(whole, Decorated, context);
  return Decorated as unknown as Class;
}
