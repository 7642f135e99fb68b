export { toJson } from '@virgule/schema';
export type { Block, Column, ErrorBlock, ProgressBlock, RichText, Tone, TreeNode } from './api/blocks.js';
export type { CommandError, ErrorCode, Outcome, Span } from './api/errors.js';
export type { Events } from './api/events.js';
export type { CommandHelp, CommandListing, Help, ParameterHelp } from './api/help.js';
export type { Expectation, Inspection, LineWord, Offer } from './api/inspection.js';
export type { Member } from './api/members.js';
export type { Context, Needs, ScopeContext } from './api/needs.js';
export type {
  ConfigSource,
  Destination,
  History,
  Memory,
  Renderer,
  SavedSession,
  SavedSessions,
  Status,
  StreamOptions,
  TerminalSize,
  TextStream,
  Ui,
} from './api/ports.js';
export type { Answer, Question, QuestionChoice } from './api/questions.js';
export type { Session, SessionOptions } from './api/session.js';
export type { Store, StoreOptions } from './api/store-options.js';
export { errorOf, failure } from './base/failure.js';
export {
  type Command,
  type CommandOptions,
  command,
  type DeclareCommand,
  type Validator,
} from './declare/command.js';
export {
  collection,
  type DeclareCollection,
  type DeclareScope,
  group,
  mode,
  route,
  type Scope,
} from './declare/scope.js';
export { type DeclareSetting, type Setting, setting } from './declare/setting.js';
export type { ContextUi, Progress } from './output/command-output.js';
export type { Log, LogLevel } from './output/log.js';
export { createRecordingUi, type RecordingUi } from './output/recording.js';
export type { Call, Middleware } from './run/middleware.js';
export { createStore } from './store/create-store.js';
