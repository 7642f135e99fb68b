import { createHash } from 'node:crypto';

/** The longest name that every client takes. */
const longest = 64;

function plainName(command: string): string {
  const words = command
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[\w-]+/g);
  return words?.join('_') ?? '';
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
      const plain = plainName(command);
      let name = plain;
      for (let turn = 0; name === '' || name.length > longest || this.#byName.has(name); turn++) {
        const digest = createHash('sha256').update(`${turn} ${command}`).digest('hex').slice(0, 6);
        name = `${plain.slice(0, longest - digest.length - 1) || 'tool'}_${digest}`;
      }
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
