import { checkPlace, markMember } from '../members/marks.js';

interface ChildrenOptions {
  /** Renames a single child. For several, it is a word that stands before their own names. */
  readonly name?: string;
  /** Lends their commands to the parent, under no name. */
  readonly flat?: boolean;
  /** The heading that they stand under in help. */
  readonly category?: string;
}

type Held = object | null | undefined;

/** Mounts what a property holds: one decorated object, or a Map, record, list or Set of them. */
export function children(
  options: ChildrenOptions = {},
): <This, Value extends Held>(
  target: unknown,
  context:
    | ClassFieldDecoratorContext<This, Value>
    | ClassAccessorDecoratorContext<This, Value>
    | ClassGetterDecoratorContext<This, Value>,
) => void {
  return (_, context) => {
    checkPlace('children', context, ['field', 'accessor', 'getter']);
    markMember(context, (marked) => {
      marked.holds = options;
    });
  };
}
