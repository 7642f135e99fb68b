import { createSignature, readLine } from '@virgule/parser';
import type { Fields } from '@virgule/schema';
import type { Session } from '@virgule/store';
import { type Flags, readFlags } from './flags.js';
import type { CliOptions } from './options.js';

/** What the arguments ask of the process. */
export interface Request {
  readonly argv: readonly string[];
  readonly flags: Flags;
  /** Whether there is something to submit: a command, or words that are to be refused or answered with help. */
  readonly hasCommand: boolean;
  /** Whether submitting it will run nothing, since it asks for help or names no command. */
  readonly isIdle: boolean;
  /** Whether it must work whatever else is wrong, as help and the version must. */
  readonly isLight: boolean;
}

/** Whether some word is a global flag. */
function hasGlobalFlag(argv: readonly string[], globalFlags: Fields): boolean {
  const dashed = argv.filter((word) => word.startsWith('--'));
  if (dashed.length === 0) return false;
  const signature = createSignature({ flags: globalFlags, flagKind: 'global-flag' });
  return dashed.some((word) => {
    const line = readLine([word]);
    const flag = line.wordAt(0);
    return flag !== undefined && signature.skipFlag(line, flag) !== undefined;
  });
}

export function readRequest(
  session: Session,
  argv: readonly string[],
  globalFlags: Fields,
  { logFile }: Pick<CliOptions, 'logFile'>,
): Request {
  const { store } = session;
  // Most runs are a command and no more, with nothing to prepare that could fail, and need not be read twice.
  const mayFailToPrepare = store.config !== undefined || logFile !== undefined;
  if (argv[0] && argv[0][0] !== '-' && !mayFailToPrepare && !hasGlobalFlag(argv, globalFlags))
    return { argv, flags: readFlags({}, store), hasCommand: true, isIdle: false, isLight: false };
  const { words, problems, command, globals } = session.inspect(argv);
  const flags = readFlags(globals, store);
  const asksHelp = words.some(
    ({ role, parameter, word }) =>
      role === 'flag' && !parameter && /^(-h|--help)$/.test(argv[word ?? -1] ?? ''),
  );
  const isNamed = words.some(({ role }) => role === 'command' || role === 'unknown' || role === 'text');
  const isDefault = command !== undefined && !flags.interactive && flags.script === undefined && !flags.check;
  const isIdle = asksHelp || (problems.length > 0 && !command);
  const isLight = asksHelp || flags.version || /^(help|version|completion)$/.test(command?.name ?? '');
  return { argv, flags, hasCommand: isNamed || isDefault || isIdle, isIdle, isLight };
}
