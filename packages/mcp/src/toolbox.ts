import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import { type CommandError, type CommandListing, errorOf, type Session } from '@virgule/store';
import { ToolNames } from './tool-names.js';

function toolOf(name: string, listing: CommandListing): Tool {
  const { summary, description, rules, tool = {} } = listing;
  const text = [summary, description, rules.map((rule) => `- ${rule}`).join('\n')]
    .filter(Boolean)
    .join('\n\n');
  return {
    name,
    title: listing.name,
    description: text || undefined,
    inputSchema: listing.jsonSchema() as Tool['inputSchema'],
    annotations: {
      readOnlyHint: tool.readOnly,
      destructiveHint: tool.destructive,
      idempotentHint: tool.idempotent,
    },
  };
}

/** A session's commands that are marked as tools, as they are at each moment. */
export class Toolbox {
  readonly #names = new ToolNames();
  /** The list as the client was last given it or told of it. */
  #known: string | undefined;

  constructor(readonly session: Session) {}

  #current(): Map<string, CommandListing> {
    const listings = this.session.commands().filter(({ tool }) => tool);
    this.#names.assign(listings.map(({ name }) => name));
    return new Map(listings.map((listing) => [this.#names.nameOf(listing.name), listing]));
  }

  /** A tool that cannot be described is reported, and costs only itself. */
  list(): Tool[] {
    const tools = [...this.#current()].flatMap(([name, listing]) => {
      try {
        return [toolOf(name, listing)];
      } catch (thrown) {
        this.session.log.error(`"${listing.name}" cannot be listed as a tool. ${errorOf(thrown).message}`);
        return [];
      }
    });
    this.#known = JSON.stringify(tools);
    return tools;
  }

  /** Whether the list differs from when it was last worked out. */
  hasChanged(): boolean {
    const known = this.#known;
    if (known === undefined) return false;
    this.list();
    return known !== this.#known;
  }

  /** The name of the command that a tool stands for, or the reason that it cannot be called. */
  find(name: string): string | CommandError {
    const tools = this.#current();
    const found = tools.get(name);
    if (found) return found.name;
    const former = this.#names.commandOf(name);
    const problems = former === undefined ? [] : this.session.inspect(former.split(' ')).problems;
    const candidates = [...tools.keys()];
    return (
      problems.find(({ code }) => code === 'not-allowed') ?? {
        code: 'unknown-command',
        message: `There is no tool named ${JSON.stringify(name.slice(0, 80))}.`,
        hint:
          candidates.length <= 20
            ? `The tools are: ${candidates.join(', ')}.`
            : 'List the tools to see what there is.',
        details: { candidates },
        exitCode: 2,
      }
    );
  }
}
