import { checkPlace, markClass } from '../members/marks.js';

interface ProgramOptions {
  readonly name: string;
  readonly version?: string;
  /** One line for help: the app's, or that of the group when the class is a child. */
  readonly description?: string;
}

/** Names a class as an app. */
export function program(
  options: ProgramOptions,
): (target: abstract new (...values: never[]) => object, context: ClassDecoratorContext) => void {
  return (target, context) => {
    checkPlace('program', context, ['class']);
    markClass(target, 'program', options);
  };
}
