import { isPromise } from '@virgule/schema';
import { failure, type Validator } from '@virgule/store';

type Verdict = boolean | string | undefined;

/** A condition on a command's values, a setting's value, or entering a delegate. */
export interface Rule<Value = unknown, This = object, Later = Promise<Verdict>> {
  /** Given in the error's details. */
  readonly name?: string;
  /** The rule in words. Help shows it, and so does the error unless `check` gives a message. */
  readonly description: string;
  /** Refuses by giving `false` or a message. Only an async command's rule may be async. */
  readonly check: (value: Value, self: This) => Verdict | Later;
}

/** The value, which must not be one to wait for. */
export function requireSync<T>(value: T | PromiseLike<unknown>, subject: string): T {
  if (!isPromise(value)) return value;
  value.then(undefined, () => {});
  throw new TypeError(`${subject} cannot be async: nothing could wait for it.`);
}

function throwIfRefused({ name, description }: Rule, verdict: unknown): void {
  if (verdict === undefined || verdict === true) return;
  throw failure(String(verdict || description), {
    code: 'invalid-value',
    details: { validator: name ?? description },
  });
}

/** Throws for the first rule that refuses. It gives a promise only once a rule has to be waited for. */
export function enforce(rules: readonly Rule[], value: unknown, self: object): PromiseLike<void> | undefined {
  for (const [index, rule] of rules.entries()) {
    const verdict = rule.check(value, self);
    if (isPromise(verdict)) {
      return verdict.then((settled) => {
        throwIfRefused(rule, settled);
        return enforce(rules.slice(index + 1), value, self);
      });
    }
    throwIfRefused(rule, verdict);
  }
  return undefined;
}

/** Rules as the store takes them. `subject` picks what they judge. */
export function validatorsOf<Values, Needs>(
  rules: readonly Rule[],
  self: object,
  subject: (...given: Parameters<Validator<Values, Needs>['check']>) => unknown,
): Validator<Values, Needs>[] | undefined {
  if (rules.length === 0) return undefined;
  return rules.map((rule) => ({ ...rule, check: (...given) => rule.check(subject(...given), self) }));
}
