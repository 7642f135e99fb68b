export type { Document } from './document/document.js';
export type { DocumentOptions, Migration } from './document/document-file.js';
export type { StateError } from './errors/state-error.js';
export type { History, HistoryOptions } from './history/history.js';
export type { Leaderboard, LeaderboardEntry, LeaderboardOptions } from './leaderboard.js';
export type { Namespace, NamespaceValue } from './namespace/namespace.js';
export { openState, type State, type StateOptions } from './open-state.js';
export type { SavedSession, SavedSessions } from './sessions/types.js';
export type { Checkpoint, Snapshot, Snapshots, SnapshotsOptions } from './snapshots/types.js';
