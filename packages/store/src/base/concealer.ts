import { mask, textHiderFor } from './hide-text.js';
import { contentsOf } from './instance-contents.js';
import { mapData } from './plain-data.js';

/** A shorter secret turns up by chance in words that have nothing to do with it. */
export const shortestDistinctSecret = 4;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isError = (value: object): value is Error => 'stack' in value && 'message' in value;

/** Makes copies of values in which none of some secrets is left. */
export class Concealer {
  readonly #secrets: ReadonlySet<string>;
  readonly #hide: (text: string) => string;
  readonly #hideDistinct: (text: string) => string;
  /** What each instance of a class holds. It is read once, so that a cycle through it comes to an end. */
  readonly #contents = new Map<object, unknown[]>();

  constructor(secrets: readonly string[]) {
    this.#secrets = new Set(secrets);
    this.#hide = textHiderFor(secrets);
    this.#hideDistinct = textHiderFor(secrets.filter(({ length }) => length >= shortestDistinctSecret));
  }

  conceal<T>(value: T): T {
    return mapData(value, {
      key: (key, visit) => (typeof key === 'string' ? this.#concealKey(key) : visit(key)),
      leaf: (leaf, visit) => {
        if (!isObject(leaf)) return this.#concealScalar(leaf);
        if (isError(leaf)) return this.#concealError(leaf);
        // An instance that holds no secret stays as it is. One that does becomes plain data.
        if (!this.holdsSecret(leaf)) return leaf;
        return ArrayBuffer.isView(leaf) ? mask : visit(this.#contentsOf(leaf)[0]);
      },
    });
  }

  #concealKey(key: string): string {
    return this.#secrets.has(key) ? mask : this.#hideDistinct(key);
  }

  #concealScalar(value: unknown): unknown {
    if (typeof value === 'string') return this.#hide(value);
    return this.#secrets.has(String(value)) ? mask : value;
  }

  /** An error's other properties may hold anything, so only its words are kept. */
  #concealError({ name, message, stack }: Error): Error {
    return Object.assign(new Error(this.#hide(String(message))), { name, stack: this.#hide(String(stack)) });
  }

  #contentsOf(instance: object): unknown[] {
    const contents = this.#contents.get(instance) ?? contentsOf(instance);
    this.#contents.set(instance, contents);
    return contents;
  }

  /** Whether a secret can be reached from an object. */
  holdsSecret(instance: object): boolean {
    let isFound = false;
    const reached = new Set([instance]);
    const leaf = (part: unknown): void => {
      if (isObject(part)) reached.add(part);
      else isFound ||= !Object.is(this.#concealScalar(part), part);
    };
    const key = (part: unknown, visit: (part: unknown) => unknown): void => {
      if (typeof part === 'string') isFound ||= this.#concealKey(part) !== part;
      else visit(part);
    };
    // The set grows as it is walked.
    for (const object of reached) {
      mapData(this.#contentsOf(object), { leaf, key });
      if (isFound) return true;
    }
    return false;
  }
}
