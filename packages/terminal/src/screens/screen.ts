import type { Controller } from '../shell/controller.js';
import type { Canvas } from '../view/frame.js';
import type { Bars } from '../view/live-area.js';

/** A layout. It keeps track of what is on the terminal, and gives the text that brings it up to date. */
export interface Screen {
  /** Takes the terminal, at the start and after a pause. */
  enter(): string;
  /** Gives the terminal back, with all finished output written. */
  leave(): string;
  print(text: string, region?: string): void;
  clear(region?: string): void;
  draw(shell: Controller, window: Canvas, bars: Bars): string;
  scroll?(amount: number, unit: 'row' | 'page'): void;
  /** Takes the terminal's answer to a query. */
  report?(text: string): void;
}
