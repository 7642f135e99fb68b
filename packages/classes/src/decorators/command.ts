import { dashed, type FieldsSource, type InferValues } from '@virgule/schema';
import { type CommandOptions, type Context, command as declare, type Member } from '@virgule/store';
import { callChecked, rulesOf } from '../members/guard.js';
import {
  checkPlace,
  classMarkOf,
  type MemberMarks,
  markClass,
  markMember,
  marksOf,
} from '../members/marks.js';
import { namesFor } from '../members/names.js';
import { validatorsOf } from '../members/rules.js';
import { fieldsFor, type Sources } from '../members/sources.js';

export type Empty = Record<never, never>;

export type ValuesOf<A, F> = {
  [Key in keyof (InferValues<A> & InferValues<F>)]: (InferValues<A> & InferValues<F>)[Key];
} & {};

/** The values that a method will get. Any other key that it expects, even an optional one, is a mismatch. */
export type Offered<V, Wanted> = V & {
  [Key in Exclude<string extends keyof Wanted ? never : keyof Wanted, keyof V>]: 'is not in args or flags' &
    [];
};

interface Options<This, A, F>
  extends Omit<CommandOptions<A, F>, 'name' | 'run' | 'load' | 'validators' | 'when' | 'needs'>,
    Sources<This, NoInfer<ValuesOf<A, F>>> {
  /** Takes the place of the method's or class's name. */
  readonly name?: string;
  /** The contexts without which it cannot run. */
  readonly needs?: readonly string[];
  /** Asked at each use. While it is false, the command is hidden and refused. */
  readonly when?: (self: This) => boolean;
}

type Handler<V, C> = (values: V, context: C) => unknown;
type AnyContext = Partial<Pick<Context, 'ui' | 'log' | 'signal'>> & {
  readonly state?: unknown;
  readonly config?: unknown;
};
type AnyOptions = Options<unknown, FieldsSource, FieldsSource>;

function memberOf(
  instance: object,
  marked: MemberMarks,
  options: AnyOptions & { readonly name: string },
): Member {
  const { choices, completions, when, ...rest } = options;
  return declare({
    ...rest,
    ...fieldsFor(instance, options, { choices, completions } as never),
    when: when && (() => when(instance)),
    validators: validatorsOf(rulesOf(marked), instance, (values) => values),
    // The whole tree is read again, since a child's method may change its parent's children.
    run: (values, context) =>
      callChecked(instance, marked, [values, context], () => context.session.invalidate()),
  });
}

function markSingle(target: { readonly prototype: object }, className: unknown, options: AnyOptions): void {
  const name = options.name ?? dashed(String(className ?? ''));
  const category = options.category ?? classMarkOf(target.prototype, 'command')?.category;
  markClass(target, 'command', {
    name,
    category,
    declare(instance, isDefault) {
      if (typeof Reflect.get(instance, 'run') !== 'function') {
        throw new TypeError(`The class that is the command "${name}" needs a method named run.`);
      }
      const marked = marksOf(instance)?.parts.get('run') ?? { key: 'run', rules: [] };
      return memberOf(instance, marked, { default: isDefault, ...options, name, category });
    },
  });
}

/**
 * Makes a method a command. It takes `(values, ctx)`, as any handler does. On a class, it makes the class one
 * command, whose handler is its `run` method.
 */
export function command<
  This,
  Wanted,
  C extends AnyContext,
  const A extends FieldsSource = Empty,
  const F extends FieldsSource = Empty,
>(
  options?: Options<This, A, F>,
): (
  target:
    | (Handler<Wanted, C> & NoInfer<Handler<Offered<ValuesOf<A, F>, Wanted>, C>>)
    | (abstract new (
        ...values: never[]
      ) => This & { run: NoInfer<Handler<ValuesOf<A, F>, never>> }),
  context: ClassMethodDecoratorContext<This> | ClassDecoratorContext,
) => void;
export function command(given: object = {}): unknown {
  const options: AnyOptions = given;
  return (target: { readonly prototype: object }, context: DecoratorContext) => {
    checkPlace('command', context, ['method', 'class']);
    if (context.kind === 'class') markSingle(target, context.name, options);
    else {
      markMember(context, (marked, instance) => {
        marked.category = options.category ?? marked.category;
        marked.declare = () =>
          memberOf(instance, marked, {
            ...options,
            category: marked.category,
            ...namesFor(marked.key, options),
          });
      });
    }
  };
}
