import { basename } from 'node:path';
import { t } from '@virgule/schema';
import { command, failure, type Member, type Store } from '@virgule/store';
import { loadLine, scriptFor, shells } from './completion/scripts.js';
import type { Scripts } from './scripts/scripts.js';

export const category = 'Built in';

/** The commands that every process has. An app's own of the same name take their place. */
export function processCommands({ name, version }: Store, scripts: () => Promise<Scripts>): Member[] {
  return [
    command({
      name: 'source',
      summary: 'Run the lines of a file',
      category,
      args: { file: t.path({ only: 'files' }) },
      flags: { keepGoing: t.boolean().describe('Carry on after an error') },
      async run({ file, keepGoing }, { session, signal }) {
        const fault = await (await scripts()).run(session, file === '-' ? './-' : file, {
          keepGoing,
          signal,
        });
        if (!fault) return;
        const { code, exitCode, message, details } = fault.error;
        const { origin } = fault;
        throw failure(`The script failed at ${origin}.`, {
          code,
          exitCode,
          details: { origin, reason: details?.reason ?? message },
        });
      },
    }),
    command({
      name: 'completion',
      summary: 'Print a script that completes this app in your shell',
      category,
      examples: shells.map((shell) => loadLine(shell, name)),
      args: { shell: t.choice(shells) },
      run: ({ shell }) => scriptFor(shell, name, basename(process.argv[1] ?? name)),
    }),
    ...(version === undefined
      ? []
      : [command({ name: 'version', summary: 'Print the version', category, run: () => version })]),
  ];
}
