import { type Fields, t } from '@virgule/schema';
import type { Session, Store } from '@virgule/store';

/** The global flags of one run. */
export interface Flags {
  readonly json: boolean;
  readonly interactive: boolean;
  readonly keepGoing: boolean;
  readonly check: boolean;
  readonly verbose: boolean;
  readonly quiet: boolean;
  readonly debug: boolean;
  readonly version: boolean;
  readonly script: string | undefined;
  readonly logFile: string | undefined;
  readonly resume: string | undefined;
  readonly config: string | undefined;
  readonly cwd: string | undefined;
  /** Those that are fields of the configuration. */
  readonly fields: Readonly<Record<string, unknown>>;
}

export const latest = 'latest';

/** A flag's name without what its spellings differ in. */
const bare = (name: string): string => name.replaceAll('-', '').replaceAll('_', '').toLowerCase();

/** The flags that any argv may hold. A field of the configuration takes the place of a built-in flag of its name. */
export function globalFlagsOf({ config, version }: Store, resumes: boolean): Fields {
  const file = t.path({ only: 'files' });
  const on = t.boolean();
  const builtIn = {
    ...(config && {
      config: file.describe('Read this configuration file'),
      cwd: t.path({ only: 'folders' }).describe('Look for configuration in this folder'),
    }),
    json: on.describe('Print the result as JSON, and nothing else'),
    script: file.describe('Run the lines of a file'),
    keepGoing: on.describe('Carry on after an error in a script'),
    check: on.describe("Report a script's problems, and run nothing"),
    interactive: on.describe('Stay at the prompt afterwards'),
    ...(resumes && {
      resume: t
        .custom({ name: 'id', parse: String })
        .describe('Carry on a saved session: the latest, unless an id follows'),
    }),
    verbose: on.describe('Show debug records'),
    quiet: on.describe('Show no records but errors'),
    logFile: file.describe('Add log records to a file'),
    debug: on.describe('Print the whole trace of an unexpected error'),
    ...(version !== undefined && { version: on.describe('Print the version') }),
  };
  if (!config) return builtIn;
  const own = Object.keys(config.fields).map(bare);
  const kept = Object.entries(builtIn).filter(([key]) => !own.includes(bare(key)));
  return { ...config.fields, ...Object.fromEntries(kept) };
}

/** Gives `--resume` its value when the word after it is not a session's id. */
export function withResumeValue(session: Session, argv: readonly string[]): readonly string[] {
  const at = argv.indexOf('--resume');
  if (at < 0) return argv;
  const { words, command } = session.inspect(argv);
  const isFlag = words.some(({ word, parameter }) => word === at && parameter === 'resume');
  const isCommand = session.inspect(argv.slice(at + 1)).words[0]?.role === 'command';
  const isId = !isCommand && !/^-/.test(argv[at + 1] ?? '-');
  const isOwn = command?.parameters.some(({ flag }) => flag === '--resume');
  return isFlag && !isId && !isOwn ? argv.with(at, `--resume=${latest}`) : argv;
}

export function readFlags(given: Readonly<Record<string, unknown>>, { config }: Store): Flags {
  const isField = (key: string): boolean => Object.hasOwn(config?.fields ?? {}, key);
  const text = (key: string): string | undefined =>
    isField(key) ? undefined : (given[key] as string | undefined);
  return {
    json: given.json === true,
    interactive: given.interactive === true,
    keepGoing: given.keepGoing === true,
    check: given.check === true && !isField('check'),
    verbose: given.verbose === true,
    quiet: given.quiet === true,
    debug: given.debug === true,
    version: given.version === true,
    script: text('script'),
    logFile: text('logFile'),
    resume: text('resume'),
    config: text('config'),
    cwd: text('cwd'),
    fields: Object.fromEntries(Object.entries(given).filter(([key]) => isField(key))),
  };
}
