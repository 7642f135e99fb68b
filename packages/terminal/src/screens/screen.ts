import type { TerminalSize } from '@virgule/store';
import type { Canvas, Frame } from '../layout/frame.js';
import type { Scene } from '../layout/scene.js';

/** Draws the parts of the live area that a screen asks for. */
export interface LiveArea {
  drawAll(scene: Scene, canvas: Canvas): Frame;
  /** For a screen that has the header elsewhere. */
  drawBelowHeader(scene: Scene, canvas: Canvas): Frame;
  drawBar(name: 'header' | 'status', scene: Scene, canvas: Canvas): readonly string[];
}

/** A layout. It keeps track of what is on the terminal, and gives the text that brings it up to date. */
export interface Screen {
  /** Takes the terminal, at the start and after a pause. */
  enter(): string;
  /** Sets the terminal's modes again, since a child may have changed them. */
  restoreModes(): string;
  /** Gives the terminal back, with all finished output written. */
  leave(): string;
  /** Adds finished lines, each with its line end. */
  print(text: string): void;
  /** Gives finished lines ahead of the next frame, once many have gathered. The live area stays as it was drawn. */
  overflow?(size: TerminalSize): string;
  clear(): void;
  draw(scene: Scene, window: Canvas, live: LiveArea): string;
  /** Takes the terminal's answer to a query. */
  report?(text: string): void;
}
