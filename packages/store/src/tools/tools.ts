import type { CommandError, Outcome } from '../api/errors.js';
import type { CommandListing } from '../api/help.js';
import type { Session } from '../api/session.js';
import type { RunOptions } from '../api/session-options.js';
import { errorOf, failed, failure, refusal } from '../base/failure.js';
import { PropertyNames } from './property-names.js';
import { ToolNames } from './tool-names.js';

/** A command as a model is told of it. */
export interface Tool {
  /** At most 64 ASCII letters, digits, `_` and `-`, such as `todo_add`. */
  readonly name: string;
  /** The command's own name, such as `todo add`. */
  readonly title: string;
  /** Its summary, description and validators. */
  readonly description: string | undefined;
  /** Its arguments and flags as JSON Schema 2020-12, with property names that model APIs accept. */
  readonly inputSchema: Readonly<Record<string, unknown>>;
  /** What the command's `tool` option says of it. */
  readonly hints: NonNullable<CommandListing['tool']>;
}

/** A session's commands that are marked `tool`, as they are at each moment. */
export interface Tools {
  /** A tool that cannot be described is logged, and costs only itself. */
  list(): Tool[];
  /** Runs a tool as `invoke` runs a command. `json` is an object of values, or its text. It never rejects. */
  call(name: string, json?: unknown, options?: RunOptions): Promise<Outcome>;
}

function toolOf(name: string, listing: CommandListing): Tool {
  const { summary, description, rules, tool: hints = {} } = listing;
  const parts = [summary, description, rules.map((rule) => `- ${rule}`).join('\n')];
  return {
    name,
    title: listing.name,
    description: parts.filter(Boolean).join('\n\n') || undefined,
    inputSchema: new PropertyNames(listing.jsonSchema()).listedSchema(),
    hints,
  };
}

function unknownTool(name: string, candidates: readonly string[]): CommandError {
  return refusal({
    code: 'unknown-command',
    message: `There is no tool named ${JSON.stringify(name.slice(0, 80))}.`,
    hint:
      candidates.length <= 20
        ? `The tools are: ${candidates.join(', ')}.`
        : 'List the tools to see what there is.',
    details: { candidates },
  });
}

/** Model APIs hand over a call's values as text, which is empty for a tool that takes none. */
function valuesOf(json: unknown): unknown {
  try {
    return typeof json === 'string' ? JSON.parse(json.trim() || '{}') : json;
  } catch {
    // The parser's own message quotes the text, which may hold a secret.
    throw failure('The values are not valid JSON.', { code: 'invalid-value' });
  }
}

/** An error names a parameter as it was declared, and the caller knows it as it was listed. */
function withListedName(error: CommandError, properties: PropertyNames): CommandError {
  const declared = error.details?.parameter;
  const parameter = declared && properties.listedName(declared);
  if (parameter === declared) return error;
  const hint = [error.hint, `This tool takes "${declared}" as "${parameter}".`].filter(Boolean).join(' ');
  return { ...error, hint, details: { ...error.details, parameter } };
}

/** The commands of a session that an agent may list and call: those marked `tool`, and no others. */
export function toolsOf<State, Config>(session: Session<State, Config>): Tools {
  const names = new ToolNames();

  const current = (): Map<string, CommandListing> => {
    const listings = session.commands().filter(({ tool }) => tool);
    names.assign(listings.map(({ name }) => name));
    return new Map(listings.map((listing) => [names.nameOf(listing.name), listing]));
  };

  /** Why a tool that was once listed may not run at the moment. */
  const denialFor = (name: string): CommandError | undefined => {
    const command = names.commandOf(name);
    const problems = command === undefined ? [] : session.inspect(command.split(' ')).problems;
    return problems.find(({ code }) => code === 'not-allowed');
  };

  return {
    list: () =>
      [...current()].flatMap(([name, listing]) => {
        try {
          return [toolOf(name, listing)];
        } catch (thrown) {
          session.log.error(`"${listing.name}" cannot be listed as a tool. ${errorOf(thrown).message}`);
          return [];
        }
      }),

    async call(name, json, options) {
      try {
        const tools = current();
        const listing = tools.get(name);
        if (!listing) return failed(denialFor(name) ?? unknownTool(name, [...tools.keys()]));
        const properties = new PropertyNames(listing.jsonSchema());
        const outcome = await session.invoke(listing.name, properties.declaredValue(valuesOf(json)), options);
        return outcome.ok ? outcome : failed(withListedName(outcome.error, properties));
      } catch (thrown) {
        return failed(errorOf(thrown));
      }
    },
  };
}
