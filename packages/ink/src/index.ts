export type { Action, Keys } from '@virgule/prompt';
export type { Region, ShellOptions } from '@virgule/terminal';
export {
  Activity,
  Input,
  Menu,
  Output,
  Prompt,
  Shell,
  StatusLine,
  useField,
  useLayout,
  useOutput,
} from './components.js';
export type {
  BarProps,
  Components,
  Layout,
  OutputProps,
  PromptProps,
  RendererOptions,
  ShellProps,
} from './options.js';
export { printElement } from './print-element.js';
export { createRenderer } from './renderer.js';
export { type AnswerProps, showComponent } from './show-component.js';
export { type ShellState, useShell } from './use-shell.js';
