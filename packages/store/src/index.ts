export type { CommandError, ErrorCode, Outcome, Span } from './errors.js';
export type { CommandHelp, Help, ParameterHelp } from './help/types.js';
export type {
  ConfigSource,
  Destination,
  History,
  Renderer,
  SavedSession,
  SavedSessions,
  Status,
  TextStream,
  Ui,
} from './ports.js';
export type { Expectation, Inspection, LineWord, Offer } from './session/inspection.js';
export type { Session } from './session/types.js';
export type { Block, Column, ErrorBlock, ProgressBlock, RichText, Tone, TreeNode } from './ui/blocks.js';
export type { Answer, Question, QuestionChoice } from './ui/questions.js';
