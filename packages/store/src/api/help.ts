import type { ParameterKind } from '@virgule/parser';
import type { JsonSchema } from '@virgule/schema';

/** What a tool's caller is told about its effects. */
export interface ToolHints {
  readonly readOnly?: boolean;
  readonly destructive?: boolean;
  readonly idempotent?: boolean;
}

/** An argument or flag, as help and hints show it. */
export interface ParameterHelp {
  /** Its key among the handler's values. */
  readonly key: string;
  readonly kind: ParameterKind;
  /** As it stands in the usage line, such as `<email>` or `[--role viewer|admin]`. */
  readonly usage: string;
  /** Its dashed name, such as `--dry-run`. */
  readonly flag: string;
  /** Its other dashed names. */
  readonly aliases: readonly string[];
  readonly short?: string;
  /** What it takes, such as `integer`. */
  readonly type: string;
  readonly required: boolean;
  readonly secret: boolean;
  /** The default, as it would be typed. A secret's is left out. */
  readonly default?: string;
  readonly description?: string;
  readonly choices?: readonly string[];
  /** Set if its choices are taken in any letter case. */
  readonly ignoreCase?: boolean;
  /** What the flag means when it stands without a value, as that would be typed. */
  readonly bare?: string;
  /** The environment variable that stands in for it. */
  readonly env?: string;
  /** Set if it should not be used: what to do instead, which may be empty. */
  readonly deprecated?: string;
}

/** A command or scope, as help shows it. */
export interface CommandHelp {
  readonly kind: 'command' | 'group' | 'mode' | 'route';
  /** Its whole path without the prefix, such as `user invite`. */
  readonly name: string;
  readonly aliases: readonly string[];
  /** How it is called from here, such as `/user invite <email> [role] [--resend]`. */
  readonly usage: string;
  readonly summary?: string;
  readonly description?: string;
  readonly category?: string;
  readonly examples: readonly string[];
  readonly parameters: readonly ParameterHelp[];
  /** Its conflicts and implications in words, and the descriptions of its validators. */
  readonly rules: readonly string[];
}

/** A command that can be invoked, with what a tool call needs. */
export interface CommandListing extends CommandHelp {
  /** Set when the command is marked as a tool. */
  readonly tool?: ToolHints;
  /** The JSON Schema of the object that `invoke` takes. */
  jsonSchema(): JsonSchema;
}

/** What `/help` shows for a query, as data. */
export interface Help {
  /** The command or scope that the query named, if it named one. */
  readonly topic?: CommandHelp;
  /** What is beneath the topic; without one, everything that matched. */
  readonly commands: readonly CommandHelp[];
}
