import type { Keystroke } from '@virgule/prompt';
import { type Block, errorOf } from '@virgule/store';
import {
  type Canvas,
  crop,
  type Frame,
  type Painter,
  type Scene,
  type Surface,
} from '@virgule/terminal/internal';
import { renderToString } from 'ink';
import type { ComponentType, ReactNode } from 'react';
import { Boundary } from '../boundary.js';
import { createComponentHost, encode, isKeptFromInk } from '../bridge/keys.js';
import { fromInk, keepOnlyStyles } from '../bridge/text.js';
import { type ComponentHost, createWholeRows, extensionName, type Position, type Stage } from '../context.js';
import type { RendererOptions } from '../options.js';
import { DefaultApp, parts } from '../parts/all-parts.js';
import { Bar, reportFailure } from '../parts/bars.js';
import { LiveArea } from '../parts/live-area.js';
import { Offscreen } from './offscreen.js';

/** The split and append layouts draw a bar apart from the rest, so each of these is an Ink app of its own. */
type Area = 'main' | 'header' | 'status';

/** Has Ink lay out the live area, and hands its rows to the terminal's screen. */
export class InkPainter implements Painter {
  readonly #stage: Stage;
  readonly #host: ComponentHost;
  readonly #apps = new Map<Area, Offscreen>();
  readonly #drawn = new Map<Area, { readonly scene: Scene; readonly element: ReactNode }>();
  #cursor: Position | undefined;
  #isDisposed = false;

  constructor(
    private readonly surface: Surface,
    private readonly options: RendererOptions,
  ) {
    const { prompt, transcript, redraw } = surface;
    const { input = {}, components = {} } = options;
    const placeCursor = (position: Position | undefined): void => {
      this.#cursor = position;
    };
    this.#stage = { prompt, transcript, parts, input, components, wholeRows: createWholeRows(), placeCursor };
    this.#host = createComponentHost(prompt, {
      type: (text) => this.#type(text),
      render: () => redraw.now(),
    });
  }

  drawAll(scene: Scene, canvas: Canvas): Frame {
    return this.#drawMain(scene, canvas, []);
  }

  drawBelowHeader(scene: Scene, canvas: Canvas): Frame {
    return this.#drawMain(scene, canvas, ['header']);
  }

  drawBar(name: 'header' | 'status', scene: Scene, canvas: Canvas): readonly string[] {
    // With no live area, a command's component stands beneath the status line.
    const leavesOut = name === 'status' && this.surface.appends ? [] : (['dialog'] as const);
    const text = this.#draw(name, scene, canvas, leavesOut, <Bar name={name} />);
    return text === '' ? [] : text.split('\n');
  }

  drawBlock(block: Block, width: number): string | undefined {
    const Custom = this.#stage.components.blocks?.[block.type] as
      | ComponentType<{ block: Block; width: number }>
      | undefined;
    if (!Custom) return undefined;
    try {
      return (
        this.#clean(renderToString(<Custom block={block} width={width} />, { columns: width })) || undefined
      );
    } catch (thrown) {
      const text = `The component for the ${block.type} block failed: ${errorOf(thrown).message}`;
      this.surface.transcript.warn(text);
      return undefined;
    }
  }

  extension(name: string): unknown {
    const { stdin = process.stdin } = this.options;
    return name === extensionName && stdin.isTTY ? this.#host : undefined;
  }

  /** An app's own components hear the keys too, so that `useInput` works in them. */
  overhear(keystroke: Keystroke): void {
    const { prompt } = this.surface;
    if (!this.options.app && !this.options.components) return;
    if (prompt.getSnapshot().dialog || (keystroke.type === 'key' && isKeptFromInk(prompt, keystroke.name)))
      return;
    this.#type(encode(keystroke));
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const app of this.#apps.values()) app.unmount();
  }

  #type(text: string): void {
    if (text !== '') for (const app of this.#apps.values()) app.keys.type(text);
  }

  #clean(frame: string): string {
    return keepOnlyStyles(fromInk(frame, this.surface.transcript.looks.theme));
  }

  #drawMain(scene: Scene, canvas: Canvas, leavesOut: readonly 'header'[]): Frame {
    const { app: App = DefaultApp } = this.options;
    const app = (
      <Boundary
        fallback={<DefaultApp />}
        onError={(thrown) => reportFailure(this.#stage, 'The app component', thrown)}
      >
        <App />
      </Boundary>
    );
    const rows = this.#draw('main', scene, canvas, leavesOut, app).split('\n');
    const { x = 0, y = 0 } = this.#cursor ?? {};
    const cursor = { row: Math.min(y, rows.length - 1), column: x, isHidden: !this.#cursor };
    return crop({ rows, cursor }, canvas.height);
  }

  #draw(
    area: Area,
    scene: Scene,
    canvas: Canvas,
    leavesOut: readonly ('header' | 'dialog')[],
    content: ReactNode,
  ): string {
    const last = this.#drawn.get(area);
    const element =
      last?.scene === scene ? (
        last.element
      ) : (
        <LiveArea stage={this.#stage} scene={scene} window={canvas} isActive leavesOut={leavesOut}>
          {content}
        </LiveArea>
      );
    this.#drawn.set(area, { scene, element });
    return this.#clean(this.#appFor(area).draw(element, canvas));
  }

  #appFor(area: Area): Offscreen {
    const { prompt, redraw, stray } = this.surface;
    const { env = process.env } = this.options;
    const exited = (): void => {
      // Nothing can be drawn from here on, so a running command is not waited for.
      if (!this.#isDisposed) void prompt.session.close();
    };
    const events = { changed: () => redraw.soon(), print: stray.write, exited };
    const app = this.#apps.get(area) ?? new Offscreen(events, env.INK_SCREEN_READER === 'true');
    this.#apps.set(area, app);
    return app;
  }
}
