import { cellWidth, createSanitizer, formatBlock, paint, wrap } from '@virgule/format';
import type { Block, Destination, ProgressBlock, Status, TextStream, Tone, Ui } from '@virgule/store';
import type { Host } from './host.js';

/** The part of a stream's line that has come so far, painted. */
interface OpenLine {
  text: string;
  readonly region?: string | undefined;
}

/** Takes what handlers show: finished lines go to the host, and the rest stays for the live area to draw. */
export class Output implements Ui {
  parts: Status = {};
  readonly work = new Set<{ block: ProgressBlock }>();
  readonly openLines = new Set<OpenLine>();

  constructor(private readonly host: Host) {}

  show(block: Block, { region }: Destination = {}): void {
    const { host } = this;
    const text =
      host.drawBlock?.(block) ?? formatBlock(block, { width: host.width(region), theme: host.theme });
    if (text !== '' || block.type === 'text') host.print(text, region);
  }

  stream({ region, tone }: Destination & { readonly tone?: Tone }): TextStream {
    const sanitizer = createSanitizer();
    const lines = this.paintedStream(region);
    return {
      write: (text) => lines.write(paint(sanitizer.write(text), this.host.theme, tone)),
      end: () => {
        lines.write(paint(sanitizer.end(), this.host.theme, tone));
        lines.end();
      },
    };
  }

  /** A stream of text that is harmless already. It can be written to again after its end. */
  paintedStream(region?: string): TextStream {
    const line: OpenLine = { text: '', region };
    return {
      write: (text) => this.#extend(line, text),
      end: () => {
        if (line.text !== '') this.#extend(line, '\n');
      },
    };
  }

  progress(block: ProgressBlock): { update(block: ProgressBlock): void; end(): void } {
    const entry = { block };
    this.work.add(entry);
    this.host.redraw.steadily();
    return {
      update: (next) => {
        entry.block = next;
        this.host.redraw.steadily();
      },
      end: () => {
        this.work.delete(entry);
        this.host.redraw.steadily();
      },
    };
  }

  status({ header = this.parts.header, left = this.parts.left, right = this.parts.right }: Status): void {
    this.parts = { header, left, right };
    this.host.redraw.steadily();
  }

  clear({ region }: Destination = {}): void {
    this.host.clear(region);
  }

  /** The lines that streams to a region have begun, where `''` is the main output. */
  unfinished(name: string): string[] {
    return [...this.openLines].filter(({ region = '' }) => region === name).map(({ text }) => text);
  }

  #extend(line: OpenLine, text: string): void {
    const whole = line.text + text;
    const end = whole.lastIndexOf('\n');
    const finished = end === -1 ? [] : [whole.slice(0, end)];
    line.text = whole.slice(end + 1);
    if (cellWidth(line.text) > this.host.width(line.region)) {
      // The rows that are full are finished. The mark stands for the next word, and keeps the space before it.
      const rows = wrap(`${line.text}x`, this.host.width(line.region));
      line.text = rows.pop()?.replace(/x([^x]*)$/, '$1') ?? '';
      finished.push(rows.join('\n'));
    }
    if (line.text === '') this.openLines.delete(line);
    else this.openLines.add(line);
    if (finished.length > 0) this.host.print(finished.join('\n'), line.region);
    else this.host.redraw.steadily();
  }
}
