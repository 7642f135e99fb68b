import type { Type } from '@virgule/schema';
import type { Validator } from './command-options.js';
import type { Described } from './described.js';
import type { Setting } from './members.js';
import type { FromStore, Needs } from './needs.js';
import type { Context, ScopeContext } from './session.js';

export interface SettingOptions<T, N>
  extends Pick<Described<N>, 'summary' | 'description' | 'hidden' | 'when' | 'always'> {
  /** One word. */
  readonly name: string;
  readonly type: Type<T>;
  /** Its value until it is set. Without it, the type's default. */
  readonly initial?: NoInfer<T>;
  /** Checked before `onChange`. */
  readonly validators?: readonly Validator<{ readonly value: NoInfer<T> }, N>[];
  /**
   * Called before a new value is stored. Throw to refuse it, return another value to store that instead, or
   * return `previous` to act without storing.
   */
  readonly onChange?: (
    value: NoInfer<T>,
    context: Context<N>,
    previous: NoInfer<T>,
  ) => Rewritten<NoInfer<T>> | Promise<Rewritten<NoInfer<T>>>;
  /** Reads a value that lives elsewhere. The session then stores nothing: `onChange` has to. */
  readonly read?: (context: ScopeContext<N>) => NoInfer<T>;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook that returns nothing has the type void.
type Rewritten<T> = T | void;

/** What `.for` gives, for an app that exports it. */
export interface DeclareSetting<N> {
  <T>(options: SettingOptions<T, N>): Setting<T, FromStore<N>>;
  /** The same function, typed for an app's state, configuration and contexts. */
  for<More extends Needs>(): DeclareSetting<More>;
}
