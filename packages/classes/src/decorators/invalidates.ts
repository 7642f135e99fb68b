import { guard } from '../members/guard.js';
import { type AccessorContext, checkPlace, markMember } from '../members/marks.js';

/** Marks a method or accessor that changes the children, so that they are read again once it has been used. */
export function invalidates<This>(
  _target: unknown,
  context: ClassMethodDecoratorContext<This> | AccessorContext<This>,
): void {
  checkPlace('invalidates', context, ['method', 'accessor']);
  markMember(context, (marked, instance) => {
    marked.invalidates = true;
    guard(instance, marked, context.kind);
  });
}
