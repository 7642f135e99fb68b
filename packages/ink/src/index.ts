export type { Action, Keys } from './keys/keymap.js';
export type { BarProps, Components, Region, RendererOptions, ShellOptions } from './options.js';
export { Menu, Output, type OutputProps, Prompt, StatusLine } from './react/parts.js';
export { Shell, type ShellProps } from './react/shell.js';
export { createRenderer } from './renderer.js';
