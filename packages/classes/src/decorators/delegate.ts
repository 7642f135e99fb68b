import { type FieldsSource, type Type, toFields } from '@virgule/schema';
import { type CommandOptions, collection, command, type Member, mode } from '@virgule/store';
import { callChecked, rulesOf } from '../members/guard.js';
import { checkPlace, type MemberMarks, markMember } from '../members/marks.js';
import { namesFor } from '../members/names.js';
import { enforce, requireSync, validatorsOf } from '../members/rules.js';
import { fieldsFor, type Sources } from '../members/sources.js';
import { checkMarked, scopeOptionsFor } from '../members/tree.js';
import type { Empty, ValuesOf } from './command.js';

interface DelegateOptions<This, A>
  extends Pick<CommandOptions, 'aliases' | 'summary' | 'description' | 'category' | 'examples' | 'hidden'>,
    Sources<This, NoInfer<ValuesOf<A, Empty>>> {
  /** Takes the place of the method's name. */
  readonly name?: string;
  /** What the method is given. A delegate that needs arguments can be entered, but not reached by prefix. */
  readonly args?: A;
  /** Calls the method once for each instance, rather than once for each visit. */
  readonly keep?: boolean;
  /** The whole prompt while it is entered. Default: the path to it. */
  readonly prompt?: string;
  /** Asked at each use. While it is false, the delegate is hidden and refused. */
  readonly when?: (self: This) => boolean;
}

type AnyOptions = DelegateOptions<unknown, FieldsSource>;

/** One entry into a delegate, or one command run there. */
class Visit {
  #made: { readonly child: object } | { readonly thrown: unknown } | undefined;

  constructor(
    readonly values: object,
    readonly check: (values: object) => void,
    readonly make: (values: object) => object,
  ) {}

  /** Calls the method once at most, and only when its rules allow. */
  open(): object {
    if (!this.#made) {
      this.check(this.values);
      try {
        this.#made = { child: this.make(this.values) };
      } catch (thrown) {
        this.#made = { thrown };
      }
    }
    if ('thrown' in this.#made) throw this.#made.thrown;
    return this.#made.child;
  }

  get child(): object | undefined {
    try {
      return this.open();
    } catch {
      return undefined;
    }
  }

  /** With no child there is no telling its commands, so any line is answered with the reason. */
  members(): Member[] {
    const { child } = this;
    if (child) return [collection(scopeOptionsFor(() => child, true))];
    return [command.raw({ name: 'unavailable', default: true, hidden: true, run: () => void this.open() })];
  }
}

function defaultOf({ info }: Type<unknown>): unknown {
  const asked = info.whenLeftOut?.();
  return (asked?.ok ? asked.value : undefined) ?? info.fallback?.();
}

function modeDeclarer(instance: object, marked: MemberMarks, options: AnyOptions): () => Member {
  const { choices, completions, when, keep, ...rest } = options;
  const subject = `The delegate "${marked.key}"`;
  let kept: object | undefined;
  const check = (values: object): void =>
    requireSync(enforce(rulesOf(marked), values, instance), `A rule on the delegate "${marked.key}"`);
  const make = (values: object): object => {
    const child = kept ?? requireSync(callChecked(instance, marked, [values]), subject);
    checkMarked(child);
    if (keep) kept = child;
    return child;
  };
  const defaults = (): object =>
    Object.fromEntries(
      Object.entries(toFields(options.args ?? {}).fields).map(([key, type]) => [key, defaultOf(type)]),
    );
  return () =>
    mode({
      ...rest,
      ...namesFor(marked.key, options),
      args: fieldsFor(instance, options, { choices, completions } as never).args,
      when: when && (() => when(instance)),
      data: ({ values }) => new Visit({ ...defaults(), ...values }, check, make),
      validators: validatorsOf<unknown, { data: Visit }>(
        rulesOf(marked),
        instance,
        (_, { data }) => data.values,
      ),
      revision: ({ data }) => data.child,
      children: ({ data }) => data.members(),
      run: (_, { data }) => void data.open(),
    });
}

/**
 * Makes a method that returns another program a way into it: `inner show` runs one command there, and `inner`
 * enters it. The method may be called while a line is typed, to find the commands.
 */
export function delegate<This, const A extends FieldsSource = Empty>(
  options?: DelegateOptions<This, A>,
): (
  target: (values: NoInfer<ValuesOf<A, Empty>>) => object & { readonly then?: undefined },
  context: ClassMethodDecoratorContext<This>,
) => void;
export function delegate(given: object = {}): unknown {
  const options: AnyOptions = given;
  return (_: unknown, context: DecoratorContext) => {
    checkPlace('delegate', context, ['method']);
    if (options.keep && options.args) {
      throw new TypeError(`The delegate "${String(context.name)}" cannot both keep its child and take args.`);
    }
    markMember(context, (marked, instance) => {
      marked.category = options.category ?? marked.category;
      marked.declare = modeDeclarer(instance, marked, { ...options, category: marked.category });
    });
  };
}
