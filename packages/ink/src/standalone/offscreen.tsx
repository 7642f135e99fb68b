import { EventEmitter } from 'node:events';
import { Writable } from 'node:stream';
import { Box, type DOMElement, type Instance, render } from 'ink';
import { createRef, type ReactNode, useEffect } from 'react';

interface OffscreenEvents {
  /** A component has drawn itself again. */
  changed(): void;
  /** Takes what `<Static>` and `useStdout().write` put above the app. */
  print(text: string): void;
  /** A component has called `useApp().exit()`. */
  exited(): void;
}

/** What Ink needs of a terminal's input. It reads each text by itself. */
class Keys extends EventEmitter {
  readonly isTTY = true;
  #text: string | null = null;

  type(text: string): void {
    this.#text = text;
    this.emit('readable');
    this.#text = null;
  }

  read(): string | null {
    const text = this.#text;
    this.#text = null;
    return text;
  }

  setRawMode(): void {}
  setEncoding(): void {}
  ref(): void {}
  unref(): void {}
}

function OnUnmount({ call }: { readonly call: () => void }): ReactNode {
  useEffect(() => call, [call]);
  return null;
}

/**
 * An Ink app whose frames are kept instead of written. Left to write them itself, Ink would clear the scrollback for
 * a tall frame, leave stale rows in a narrowed window, and draw nothing where `CI` is set.
 */
export class Offscreen {
  readonly keys = new Keys();
  readonly #stdout: Writable & { columns: number; rows: number };
  readonly #root = createRef<DOMElement>();
  #ink: Instance | undefined;
  #tree: { readonly element: ReactNode; readonly root: ReactNode } | undefined;
  #isRendering = false;
  /** What has been written, with `undefined` where Ink said that it rendered. Only a write next to that is a frame. */
  #written: (string | undefined)[] = [];
  /** Ink 6 says so before it writes a frame, and Ink 8 afterwards. */
  #frameOffset: 1 | -1 | undefined;
  /** In debug mode, a frame comes whole, behind all that `<Static>` has ever drawn. */
  #frame = '';
  #staticLength = 0;

  constructor(
    private readonly events: OffscreenEvents,
    private readonly isForScreenReader: boolean,
  ) {
    const write = (text: string, _encoding: unknown, done: () => void): void => {
      this.#written.push(String(text));
      if (!this.#isRendering) events.changed();
      done();
    };
    this.#stdout = Object.assign(new Writable({ decodeStrings: false, write }), { columns: 80, rows: 24 });
  }

  /** Has Ink lay an element out, and gives its rows. The same element again only lets React finish what it has begun. */
  draw(element: ReactNode, { width, height }: { readonly width: number; readonly height: number }): string {
    const isResized = width !== this.#stdout.columns || height !== this.#stdout.rows;
    Object.assign(this.#stdout, { columns: width, rows: height });
    if (this.#tree?.element !== element || isResized) {
      const root = (
        <Box ref={this.#root} flexDirection="column" width={width}>
          {element}
          <OnUnmount call={this.events.exited} />
        </Box>
      );
      this.#tree = { element, root };
    }
    const tree = this.#tree?.root;
    this.#isRendering = true;
    try {
      if (this.#ink) this.#ink.rerender(tree);
      else this.#ink = this.#mount(tree);
      if (isResized) this.#stdout.emit('resize');
    } finally {
      this.#isRendering = false;
    }
    this.#sortWrites();
    return this.#withoutStatic();
  }

  unmount(): void {
    this.#isRendering = true;
    this.#ink?.unmount();
  }

  #mount(tree: ReactNode): Instance {
    const stdout = this.#stdout as unknown as NodeJS.WriteStream;
    return render(tree, {
      stdin: this.keys as unknown as NodeJS.ReadStream,
      stdout,
      stderr: stdout,
      debug: true,
      patchConsole: false,
      exitOnCtrlC: false,
      isScreenReaderEnabled: this.isForScreenReader,
      onRender: () => void this.#written.push(undefined),
    });
  }

  #sortWrites(): void {
    const written = this.#written.splice(0);
    this.#frameOffset ??= written[0] === undefined ? 1 : -1;
    for (const [index, text] of written.entries()) {
      const mark = index - this.#frameOffset;
      if (text === undefined) continue;
      if (mark in written && written[mark] === undefined) this.#frame = text;
      else this.events.print(this.#withoutRedrawing(text));
    }
  }

  /** Ink follows what a component writes with the last frame; Ink 6 only with its static part. */
  #withoutRedrawing(text: string): string {
    const redrawn = [this.#frame, this.#frame.slice(0, this.#staticLength)].find((end) => text.endsWith(end));
    return text.slice(0, text.length - (redrawn?.length ?? 0));
  }

  #withoutStatic(): string {
    if (this.isForScreenReader) return this.#frame;
    const rows = this.#frame.slice(this.#staticLength).split('\n');
    const height = Math.max(1, this.#root.current?.yogaNode?.getComputedHeight() ?? rows.length);
    const finished = rows.splice(0, rows.length - height).map((row) => `${row}\n`);
    for (const row of finished) {
      this.#staticLength += row.length;
      this.events.print(row);
    }
    return rows.join('\n');
  }
}
