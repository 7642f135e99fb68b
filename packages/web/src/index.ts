'use client';

export { CommandBar, type CommandBarProps } from './bar/command-bar.js';
export { OutputEntryView, type OutputEntryViewProps } from './blocks/output-entry.js';
export type { OutputEntry } from './state/transcript.js';
export { type CommandBarOptions, type CommandBarState, useCommandBar } from './state/use-command-bar.js';
