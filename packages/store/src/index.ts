export { toJson } from '@virgule/schema';
export {
  type Command,
  type CommandOptions,
  command,
  type DeclareCommand,
  type Validator,
} from './declare/command.js';
export type { Context, Needs, ScopeContext } from './declare/context.js';
export type { Member } from './declare/member.js';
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
export type { CommandError, ErrorCode, Outcome, Span } from './errors.js';
export type { Events } from './events.js';
export { errorOf, failure } from './failure.js';
export type { CommandHelp, CommandListing, Help, ParameterHelp } from './help/types.js';
export type { Log, LogLevel } from './log.js';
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
} from './ports.js';
export type { Call, Middleware } from './run/middleware.js';
export type { Expectation, Inspection, LineWord, Offer } from './session/inspection.js';
export type { Session, SessionOptions } from './session/types.js';
export { createStore } from './store/create-store.js';
export type { Store, StoreOptions } from './store/types.js';
export type { Block, Column, ErrorBlock, ProgressBlock, RichText, Tone, TreeNode } from './ui/blocks.js';
export type { ContextUi, Progress } from './ui/output.js';
export type { Answer, Question, QuestionChoice } from './ui/questions.js';
export { createRecordingUi, type RecordingUi } from './ui/recording.js';
