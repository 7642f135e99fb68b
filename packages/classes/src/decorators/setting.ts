import { type Candidate, dashed, type Type } from '@virgule/schema';
import { setting as declare, failure } from '@virgule/store';
import { guard, rulesOf } from '../members/guard.js';
import { type AccessorContext, checkPlace, markMember } from '../members/marks.js';
import { requireSync, validatorsOf } from '../members/rules.js';
import { type Choice, type Source, typeFor } from '../members/sources.js';

interface SettingOptions<This, T> {
  readonly type: Type<T>;
  /** One word, in place of the accessor's name. */
  readonly name?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly hidden?: boolean;
  /** The only values that are accepted. Asked at each use. */
  readonly choices?: Source<This, Choice<NoInfer<T>>>;
  /** Values that are offered without limiting what is accepted. Asked at each use. */
  readonly completions?: Source<This, Candidate>;
  /** Called before a new value is stored. Throw to refuse it, or return another value to store that instead. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a hook that returns nothing has the type void.
  readonly onChange?: (value: NoInfer<T>, self: This, previous: NoInfer<T>) => NoInfer<T> | void;
}

function checkType(name: string, type: Type<unknown>, value: unknown): void {
  if (value === undefined && type.info.optional) return;
  const context = { name };
  const result = type.fromJson(type.toJson(value, context), context);
  if (result.ok !== false) return;
  const { message, hint } = result.problem;
  throw failure(`${name}: ${message}`, { code: 'invalid-value', hint });
}

/** Makes an accessor a setting. `set NAME VALUE` and an assignment pass the same type, rules and hook. */
export function setting<This, const T>(
  options: SettingOptions<This, T>,
): (
  target: { get: (this: This) => NoInfer<T>; set: (this: This, value: NoInfer<T>) => void },
  context: AccessorContext<This>,
) => void;
export function setting(options: SettingOptions<unknown, unknown>): (target: never, context: never) => void {
  return (_, context) => {
    checkPlace('setting', context, ['accessor']);
    const { choices, completions, onChange, ...described } = options;
    markMember(context, (marked, instance) => {
      const name = options.name ?? dashed(marked.key);
      const type = typeFor(instance, options.type, choices, completions);
      const read = (): unknown => Reflect.get(instance, marked.key);
      marked.checkType = (value) => checkType(name, type, value);
      marked.rewrite = (value, previous) => {
        const rewritten = requireSync(
          onChange?.(value, instance, previous),
          `The hook of the setting "${name}"`,
        );
        if (rewritten === undefined) return value;
        checkType(name, type, rewritten);
        return rewritten;
      };
      marked.declare = () =>
        declare({
          ...described,
          name,
          type,
          initial: read(),
          read,
          validators: validatorsOf(rulesOf(marked), instance, ({ value }) => value),
          onChange: (value) => marked.write?.(value),
        });
      guard(instance, marked, 'accessor');
    });
  };
}
