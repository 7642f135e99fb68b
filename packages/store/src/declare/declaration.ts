import type { Completer, FieldsSource } from '@virgule/schema';
import type { Member } from '../api/members.js';
import type { Context, Empty, ScopeContext, Values } from '../api/needs.js';
import type { CommandOptions, Validator } from './command.js';
import type { Scope } from './scope.js';
import type { SettingOptions } from './setting.js';
import type { Shape } from './shape.js';

/** Any command or scope, as the tree reads it. */
export interface Declaration
  extends Omit<CommandOptions<FieldsSource, FieldsSource, Empty, string>, 'run' | 'validators'> {
  readonly kind?: 'command' | Scope['kind'];
  readonly run?: (values: Values, context: Context) => unknown;
  readonly validators?: readonly Validator[];
  readonly shape?: Shape;
  /** The flag that takes a raw command's options. */
  readonly gather?: string;
  readonly commands?: readonly Member<never>[];
  readonly data?: unknown;
  readonly children?: (context: ScopeContext) => Iterable<Member<never>>;
  readonly revision?: (context: ScopeContext) => unknown;
  readonly allow?: readonly string[];
  readonly prompt?: string | ((context: ScopeContext) => string);
  readonly keep?: boolean;
  readonly onText?: (text: string, context: Context) => unknown;
  readonly completeText?: Completer;
  /** The setting that it shows and changes. */
  readonly setting?: SettingOptions<unknown, Empty>;
  /** It gives way to any other command of its name. */
  readonly weak?: boolean;
  /** What sets the built-in commands apart: help and exit escape allow-lists, and lines are followed through exit and alias. */
  readonly role?: 'help' | 'exit' | 'alias' | 'unalias';
}
