import { PassThrough, Writable } from 'node:stream';
import { truncate } from '@virgule/format';
import type { Block } from '@virgule/store';
import { Box, type Instance, render, renderToString } from 'ink';
import type { ComponentType } from 'react';
import type { BarProps, Components } from '../options.js';
import { messageOf } from '../shell/error-message.js';
import { createColourKeeper } from '../terminal/divert.js';
import { Boundary } from './boundary.js';

/** An Ink app of its own, whose frames are kept instead of written. */
interface Bar {
  ink?: Instance;
  props?: BarProps;
  rows: readonly string[];
  failed: boolean;
  readonly stdout: Writable & { columns: number };
}

/** Runs an author's components in Ink, and hands over what they draw as text. */
export class CustomParts {
  readonly #bars = new Map<string, Bar>();

  constructor(
    private readonly components: Components,
    private readonly redraw: () => void,
    private readonly warn: (text: string) => void,
  ) {}

  drawBlock(block: Block, width: number): string | undefined {
    const Part = this.components.blocks?.[block.type] as
      | ComponentType<{ block: Block; width: number }>
      | undefined;
    if (!Part) return undefined;
    try {
      return (
        createColourKeeper()(renderToString(<Part block={block} width={width} />, { columns: width })) ||
        undefined
      );
    } catch (error) {
      this.#failed(`${block.type} block`, error);
      return undefined;
    }
  }

  drawBar(name: 'header' | 'status', props: BarProps): readonly string[] | undefined {
    const Part = this.components[name];
    if (!Part) return undefined;
    const bar = this.#bars.get(name) ?? this.#createBar(name);
    if (!bar.failed && (bar.props?.status !== props.status || bar.props.width !== props.width)) {
      bar.props = props;
      bar.stdout.columns = props.width;
      const onError = (error: unknown): void => {
        bar.failed = true;
        this.#failed(name, error);
      };
      const tree = (
        <Boundary onError={onError}>
          <Box flexDirection="column" width={props.width}>
            <Part {...props} />
          </Box>
        </Boundary>
      );
      const [stdin, stdout] = [new PassThrough(), bar.stdout] as unknown as [
        NodeJS.ReadStream,
        NodeJS.WriteStream,
      ];
      if (bar.ink) bar.ink.rerender(tree);
      // In debug mode, Ink writes each frame whole and at once, with no cursor movement.
      else bar.ink = render(tree, { stdin, stdout, debug: true, patchConsole: false, exitOnCtrlC: false });
    }
    return bar.failed ? undefined : bar.rows.map((row) => truncate(row, props.width));
  }

  unmount(): void {
    for (const { ink } of this.#bars.values()) ink?.unmount();
  }

  #createBar(name: string): Bar {
    const write = (frame: string, _encoding: unknown, done: () => void): void => {
      bar.rows = frame === '' ? [] : frame.split('\n').map(createColourKeeper());
      this.redraw();
      done();
    };
    const stdout = Object.assign(new Writable({ decodeStrings: false, write }), { columns: 80, rows: 24 });
    const bar: Bar = { rows: [], failed: false, stdout };
    this.#bars.set(name, bar);
    return bar;
  }

  #failed(part: string, error: unknown): void {
    this.warn(`The component for the ${part} failed: ${messageOf(error)}`);
  }
}
