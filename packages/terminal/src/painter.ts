import type { Keystroke, Prompt } from '@virgule/prompt';
import type { Block } from '@virgule/store';
import type { Pacer } from './device/pacer.js';
import type { StrayOutput } from './device/stray-output.js';
import { ListDrawer } from './layout/list.js';
import { drawLiveArea } from './layout/live-area.js';
import { drawHeader, drawStatus } from './layout/status.js';
import type { InputOptions } from './options.js';
import type { LiveArea } from './screens/screen.js';
import type { Transcript } from './transcript.js';

/** What a painter has to work with. */
export interface Surface {
  readonly prompt: Prompt;
  readonly transcript: Transcript;
  readonly stray: StrayOutput;
  readonly redraw: Pick<Pacer, 'soon' | 'now'>;
  /** Whether the layout only ever adds text, so that it has no live area. */
  readonly appends: boolean;
  /** Has another painter draw from the next frame on. */
  replacePainter(painter: Painter): void;
}

/** Draws the live area for a screen to write. The Ink renderer is this terminal with another painter. */
export interface Painter extends LiveArea {
  /** Whether a frame costs so little that a key is drawn at once, and its completions in another frame. */
  readonly isQuick?: boolean;
  /** Draws a block in its own way; nothing leaves it to the formatter. */
  drawBlock?(block: Block, width: number): string | undefined;
  extension?(name: string): unknown;
  /** Hears each keystroke before the prompt does. */
  overhear?(keystroke: Keystroke): void;
  dispose?(): void;
}

/** The painter that puts rows of text together itself. */
export function textPainter(input: InputOptions = {}): Painter {
  const lists = new ListDrawer();
  return {
    isQuick: true,
    drawBar: (name, { snapshot }, canvas) =>
      name === 'header' ? drawHeader(snapshot.status, canvas) : drawStatus(snapshot, canvas),
    drawAll: (scene, canvas) =>
      drawLiveArea(scene, canvas, drawHeader(scene.snapshot.status, canvas), input, lists),
    drawBelowHeader: (scene, canvas) => drawLiveArea(scene, canvas, [], input, lists),
  };
}
