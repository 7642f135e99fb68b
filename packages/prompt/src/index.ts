export { createPrompt } from './create-prompt.js';
export type { Action, Intent } from './keys/actions.js';
export { checkKeys } from './keys/keymap.js';
export { type Keystroke, keyName, type Modifiers } from './keys/keystroke.js';
export type { Editing, KeyBinding, Keys, Prompt, PromptOptions } from './prompt.js';
export { readTypedAnswer } from './questions/typed-answer.js';
export type { Dialog, Field, Hint, Menu, MenuItem, Snapshot, Span, ViStatus } from './snapshot.js';
export type { PromptView } from './view.js';
