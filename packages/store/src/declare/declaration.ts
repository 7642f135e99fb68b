import type { Completer, FieldsSource } from '@virgule/schema';
import type { CommandOptions, Validator } from '../api/command-options.js';
import type { Member, Scope } from '../api/members.js';
import type { Empty, Values } from '../api/needs.js';
import type { Context, ScopeContext } from '../api/session.js';
import type { Internals } from './internals.js';
import type { SettingDeclaration } from './setting.js';

export type Handler = (values: Values, context: Context) => unknown;

/** What takes the lines that are not commands: a scope, or the store. */
export interface TextHandler {
  readonly onText?: (text: string, context: Context) => unknown;
  readonly completeText?: Completer;
  readonly isComplete?: (text: string) => boolean;
  readonly language?: string;
}

/** The options that only scopes have. `api/scope-options.ts` explains each. */
interface ScopeFields extends TextHandler {
  readonly commands?: readonly Member<never>[];
  readonly data?: unknown;
  readonly children?: (context: ScopeContext) => Iterable<Member<never>>;
  readonly revision?: (context: ScopeContext) => unknown;
  readonly allow?: readonly string[];
  readonly prompt?: string | ((context: ScopeContext) => string);
  readonly keep?: boolean;
  readonly fallback?: boolean;
}

/** The options that only this package's own commands have. */
interface BuiltInFields {
  /** Takes the place of `run`. */
  readonly runBuiltIn?: (values: Values, context: Context, internals: Internals) => unknown;
  /** Which of the commands that every scope has it is. Reading a line has to know what each would do. */
  readonly builtIn?: 'help' | 'exit' | 'alias' | 'unalias';
  /** The setting that it shows and changes. */
  readonly setting?: SettingDeclaration;
  /** It gives way to any other command of its name, as the `set` that lists the settings does. */
  readonly isFallback?: boolean;
  /** The flag that takes a raw command's options. */
  readonly gather?: string;
}

/** Any command or scope as its author wrote it, without the types that are inferred for them. */
export interface Declaration
  extends Omit<
      CommandOptions<FieldsSource, FieldsSource, Empty, string>,
      'run' | 'validators' | 'conflicts' | 'implies'
    >,
    ScopeFields,
    BuiltInFields {
  readonly kind?: 'command' | Scope['kind'];
  readonly run?: Handler;
  readonly conflicts?: readonly (readonly string[])[];
  readonly implies?: Readonly<Record<string, Values | undefined>>;
  readonly validators?: readonly Validator[];
}
