import { sha256 } from './sha256.js';

/** The longest name that every client takes. */
const longest = 64;

function plainName(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[\w-]+/g);
  return words?.join('_') ?? '';
}

/** A short ASCII name for a text. One that would be empty, too long or taken ends in a digest of the text. */
export function uniqueName(text: string, fallback: string, taken: { has(name: string): boolean }): string {
  const plain = plainName(text);
  let name = plain;
  for (let turn = 0; name === '' || name.length > longest || taken.has(name); turn++) {
    const digest = sha256(`${turn} ${text}`).slice(0, 6);
    name = `${plain.slice(0, longest - digest.length - 1) || fallback}_${digest}`;
  }
  return name;
}

/** Gives each command a tool name. A name that has meant one command never comes to mean another. */
export class ToolNames {
  readonly #byCommand = new Map<string, string>();
  readonly #byName = new Map<string, string>();

  /** Names those that have no name yet. Of two that want one, the command that is spelled that way has it. */
  assign(commands: readonly string[]): void {
    const fresh = commands.filter((command) => !this.#byCommand.has(command)).sort();
    for (const command of [...fresh.filter((one) => one === plainName(one)), ...fresh]) {
      if (this.#byCommand.has(command)) continue;
      const name = uniqueName(command, 'tool', this.#byName);
      this.#byCommand.set(command, name);
      this.#byName.set(name, command);
    }
  }

  nameOf(command: string): string {
    return this.#byCommand.get(command) as string;
  }

  commandOf(name: string): string | undefined {
    return this.#byName.get(name);
  }
}
