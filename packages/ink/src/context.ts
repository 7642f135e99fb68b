import type { Dialog, Prompt } from '@virgule/prompt';
import { failure } from '@virgule/store';
import type { InputOptions } from '@virgule/terminal';
import type { Canvas, Heights, Scene, Transcript } from '@virgule/terminal/internal';
import { type ComponentType, createContext, type ReactNode, useContext } from 'react';
import type { Components, FieldLayout, Layout, OutputProps, PromptProps, RowsLayout } from './options.js';

/** The parts that import Ink. They are loaded late, so that importing this package does not load it. */
export interface Parts {
  readonly Activity: ComponentType;
  readonly Input: ComponentType<Pick<PromptProps, 'placeholder'>>;
  readonly Menu: ComponentType;
  readonly Output: ComponentType<OutputProps>;
  readonly Prompt: ComponentType<PromptProps>;
  readonly StatusLine: ComponentType;
  useField(options: Pick<PromptProps, 'placeholder'>): FieldLayout;
  useLayout(): Layout;
  useOutput(options: OutputProps): RowsLayout;
}

/** A cell, counted from the top left corner of what Ink draws. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

/** What a row is: a whole draft, an item of the menu, or anything else. */
export type RowKind = 'line' | 'menu' | 'other';

/** The rows that Ink has been given in one piece. */
type WholeRows = Readonly<Record<RowKind, Set<string>>>;

export const createWholeRows = (): WholeRows => ({ line: new Set(), menu: new Set(), other: new Set() });

/** What stays the same while a shell runs. */
export interface Stage {
  readonly prompt: Prompt;
  readonly transcript: Transcript;
  readonly parts: Parts;
  readonly input: InputOptions;
  readonly components: Components;
  readonly wholeRows: WholeRows;
  /** Hears where the cursor belongs, for a screen that places the cursor itself. */
  placeCursor?(position: Position | undefined): void;
}

/** One frame of the live area, as its parts see it. */
export interface LiveFrame {
  readonly stage: Stage;
  readonly scene: Scene;
  /** The width of the shell, and the height of the window. */
  readonly canvas: Canvas;
  readonly heights: Heights;
  readonly isActive: boolean;
  /** Whether `<Prompt>` draws the header and the activity, as it does unless they stand elsewhere. */
  readonly promptDraws: { readonly header: boolean; readonly activity: boolean };
  /** The column where the field starts, and that of its cursor. */
  readonly field: { readonly x: number; readonly cursorX: number };
  /** `<Input>` and `<Activity>` say here that they are mounted. */
  placeField(place: { readonly x: number; readonly width: number } | undefined): void;
  countActivity(change: 1 | -1): void;
}

/** A component that a command shows, in its turn among the questions. */
export interface ComponentDialog extends Dialog {
  readonly element: ReactNode;
}

/** What a shell that Ink draws offers to `showComponent`, under this package's name. */
export interface ComponentHost {
  /** Settles once `signal` aborts or the user cancels. It rejects with what a handler of keys throws. */
  show(element: ReactNode, signal: AbortSignal): Promise<void>;
}

export const extensionName = '@virgule/ink';

export const inkIsMissing = (): Error =>
  failure('showComponent needs the package "ink", which could not be loaded.');

export const LiveContext = createContext<LiveFrame | undefined>(undefined);

/** The frame being drawn. `name` is the caller's, for the error outside a shell. */
export function useLiveFrame(name: string): LiveFrame {
  const frame = useContext(LiveContext);
  if (!frame) throw new Error(`${name} has to be inside a <Shell>, or in the components of createRenderer.`);
  return frame;
}
