import { resolve } from 'node:path';
import { appFolders, type FolderOptions } from '@virgule/files';
import { defaultNesting, type StateFolder } from './disk/state-folder.js';
import { WriteQueue } from './disk/write-queue.js';
import { type Document, openDocument } from './document/document.js';
import type { DocumentOptions } from './document/document-file.js';
import { checkInteger } from './errors/state-error.js';
import { type History, type HistoryOptions, openHistory } from './history/history.js';
import { type Leaderboard, type LeaderboardOptions, openLeaderboard } from './leaderboard.js';
import type { Namespace, NamespaceValue } from './namespace/namespace.js';
import { openNamespaces } from './namespace/namespaces.js';
import { openSessions } from './sessions/sessions.js';
import type { SavedSessions } from './sessions/types.js';
import { openSnapshots } from './snapshots/snapshots.js';
import type { Snapshots, SnapshotsOptions } from './snapshots/types.js';

/** Where state lives, and its limits. Give `app`, `dir` or both. */
export interface StateOptions extends FolderOptions {
  /** Keeps state in the platform's state folder for this app. */
  readonly app?: string;
  /** Keeps state here instead, unless it is empty or `undefined`. */
  readonly dir?: string;
  /** Hears what the user should know, such as that a copy was restored. Default: a line on stderr. */
  readonly onNotice?: (message: string) => void;
  /** The milliseconds after which a lock whose holder shows no sign of life is broken. Default 5,000. */
  readonly lockTimeout?: number;
  readonly limits?: {
    /** The most bytes in one file. Default 64 MiB. */
    readonly documentSize?: number;
    /** How deep data may nest. Default 64. */
    readonly nesting?: number;
  };
}

type AnyValues = Record<string, Record<string, NamespaceValue>>;

type Flat<Values> = { [Name in keyof Values]: { [Key in keyof Values[Name]]: NamespaceValue | undefined } };

/** An app's stored state. `Values` gives the keys and types of each namespace. */
export interface State<Values = AnyValues> {
  readonly dir: string;
  document<T = unknown>(name: string, options?: DocumentOptions<T>): Document<T>;
  namespace<Name extends keyof Values & string>(name: Name): Namespace<Values[Name]>;
  /** The namespaces as properties: `state.values.tool.url = 'x'`. */
  readonly values: { readonly [Name in keyof Values]: Partial<Values[Name]> };
  /** Writes the namespaces that have changed, and lets all of them see other processes' changes. */
  flush(): Promise<void>;
  sessions<T = unknown>(options?: DocumentOptions<T>): SavedSessions<T>;
  snapshots<T = unknown, Part = T>(name: string, options?: SnapshotsOptions<T, Part>): Snapshots<T, Part>;
  leaderboard<T = unknown>(name: string, options?: LeaderboardOptions<T>): Leaderboard<T>;
  /** The history with this name, by default `default`. */
  history(name?: string, options?: HistoryOptions): History;
}

function folderOf(options: StateOptions): StateFolder {
  const { app, dir, lockTimeout = 5000, limits = {} } = options;
  if (!dir && !app) throw new TypeError('openState needs an app or a dir.');
  let clock = 0;
  return {
    dir: resolve(dir || appFolders(app as string, options).state),
    documentSize: checkInteger('limits.documentSize', limits.documentSize ?? 64 * 2 ** 20, 1),
    nesting: checkInteger('limits.nesting', limits.nesting ?? defaultNesting, 1),
    lockTimeout: checkInteger('lockTimeout', lockTimeout, 1),
    queue: new WriteQueue(Math.min(12 * lockTimeout, 2 ** 31 - 1)),
    notify: options.onNotice ?? ((message) => process.stderr.write(`${message}\n`)),
    now() {
      clock = Math.max(clock + 1, Date.now());
      return new Date(clock).toISOString();
    },
  };
}

/** Opens an app's state. No file is touched until something is read or written. */
export function openState<Values extends Flat<Values> = AnyValues>(options: StateOptions): State<Values> {
  const folder = folderOf(options);
  const namespaces = openNamespaces(folder);
  return {
    dir: folder.dir,
    namespace: namespaces.open as unknown as State<Values>['namespace'],
    values: namespaces.values as State<Values>['values'],
    flush: namespaces.flush,
    document: (name, settings = {}) => openDocument(folder, name, settings),
    sessions: (settings = {}) => openSessions(folder, settings),
    snapshots: (name, settings = {}) => openSnapshots(folder, name, settings),
    leaderboard: (name, settings = {}) => openLeaderboard(folder, name, settings),
    history: (name = 'default', settings = {}) => openHistory(folder, name, settings),
  };
}
