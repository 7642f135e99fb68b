import { guard } from '../members/guard.js';
import { type AccessorContext, checkPlace, markMember } from '../members/marks.js';
import type { Rule } from '../members/rules.js';

/** A method's rule judges its values, and may be async if the method is. An accessor's judges the new value. */
type RuleOn<Target, This> = Target extends (values: infer Values, context: never) => infer Result
  ? [Result] extends [PromiseLike<unknown>]
    ? Rule<Values, This>
    : Rule<Values, This, never>
  : Target extends { get(): infer Value }
    ? Rule<Value, This, never>
    : Rule<unknown, This>;

/**
 * Adds a rule to a command, setting or delegate. Help shows it, and it guards code's own calls and assignments
 * too. Rules are asked from top to bottom, a base class's first.
 */
export function validate<This, Target extends object>(
  rule: NoInfer<RuleOn<Target, This>>,
): (target: Target, context: ClassMethodDecoratorContext<This> | AccessorContext<This>) => void;
export function validate(
  rule: Rule,
): (target: object, context: Pick<DecoratorContext, 'kind' | 'name'>) => void {
  return (target, context) => {
    checkPlace('validate', context, ['method', 'accessor']);
    if (typeof rule.check !== 'function' || !rule.description) {
      throw new TypeError(`A rule on "${String(context.name)}" needs a description and a check.`);
    }
    const source = 'get' in target ? target.get : target;
    markMember(context, (marked, instance) => {
      // Decorators apply from the bottom up.
      const below = marked.rules.findIndex((other) => other.source === source);
      marked.rules.splice(below < 0 ? marked.rules.length : below, 0, { rule, source });
      guard(instance, marked, context.kind);
    });
  };
}
