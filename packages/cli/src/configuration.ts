import { type ConfigSource, command, type Member, type Session } from '@virgule/store';
import { category } from './commands.js';
import type { Flags } from './flags.js';

/** Loads the configuration into a session, and gives the command that shows it. */
export async function configure(
  session: Session,
  source: ConfigSource,
  flags: Flags,
  { decrypt }: { readonly decrypt: boolean },
): Promise<Member> {
  const { values, sources, warnings } = await source.load({
    flags: flags.fields,
    cwd: flags.cwd,
    file: flags.config,
    decrypt,
  });
  session.config = values;
  for (const warning of warnings) session.log.warn(warning);
  return configCommand(source, sources);
}

export function configCommand(
  { fields }: ConfigSource,
  sources: Readonly<Record<string, { readonly label: string }>>,
): Member {
  return command({
    name: 'config',
    summary: 'Show each configuration value, and where it came from',
    category,
    run(_, { ui, config }) {
      const entries = Object.entries(fields).map(([key, type]) => {
        const given: unknown = Object(config)[key];
        const value = given === undefined ? null : type.info.secret ? '***' : type.toJson(given);
        return [key, { value, source: sources[key]?.label ?? 'default' }] as const;
      });
      const text = (value: unknown): string =>
        typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
      const rows = entries.map(([key, { value, source }]) => [key, text(value), source]);
      ui.show({ type: 'table', columns: ['Field', 'Value', 'From'], rows });
      return Object.fromEntries(entries);
    },
  });
}
