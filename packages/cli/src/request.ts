import type { Fields } from '@virgule/schema';
import type { Session } from '@virgule/store';
import { bare, type Flags, readFlags } from './flags.js';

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

/** Whether a word could be a built-in global flag, however it is spelled. */
function mayBeGlobal(word: string, globalFlags: Fields): boolean {
  return word.startsWith('--') && Object.keys(globalFlags).some((key) => bare(word).includes(bare(key)));
}

export function readRequest(session: Session, argv: readonly string[], globalFlags: Fields): Request {
  const { store } = session;
  // Most runs are a command and no more, and need not be read twice.
  if (
    argv[0] &&
    argv[0][0] !== '-' &&
    !store.config &&
    !argv.some((word) => mayBeGlobal(word, globalFlags))
  ) {
    return { argv, flags: readFlags({}, store), hasCommand: true, isIdle: false, isLight: false };
  }
  const { words, problems, command, globals } = session.inspect(argv);
  const flags = readFlags(globals, store);
  const asksHelp = words.some(
    ({ role, parameter, word }) =>
      role === 'flag' && !parameter && /^(-h|--help)$/.test(argv[word ?? -1] ?? ''),
  );
  const isNamed = words.some(({ role }) => role === 'command' || role === 'unknown');
  const isDefault = command !== undefined && !flags.interactive && flags.script === undefined && !flags.check;
  const isIdle = asksHelp || (problems.length > 0 && !command);
  const isLight = asksHelp || flags.version || /^(help|version|completion)$/.test(command?.name ?? '');
  return { argv, flags, hasCommand: isNamed || isDefault || isIdle, isIdle, isLight };
}
