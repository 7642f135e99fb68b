import { cellWidth, paint, truncate } from '@virgule/format';
import type { Region } from '../options.js';
import type { Controller } from '../shell/controller.js';
import { type Canvas, type Frame, surround } from '../view/frame.js';
import { type Bars, drawLiveArea } from '../view/live-area.js';
import { Log } from '../view/log.js';
import type { Screen } from './screen.js';
import { alternateScreen, atOnce, autoWrap, eraseRow, keyboard, wheelReports } from './sequences.js';

const defaultHeight = 5;

function rule(title: string, { width, theme }: Canvas): string {
  const start = title ? paint(['─ ', { text: title, tone: 'accent' }, ' '], theme, 'border') : '';
  return truncate(start + paint('─'.repeat(Math.max(0, width - cellWidth(start))), theme, 'border'), width);
}

/** The whole window: the header, the named regions, a log that scrolls, and the prompt. */
export class SplitScreen implements Screen {
  readonly #log = new Log();
  readonly #panes: ReadonlyMap<string, Region & { readonly log: Log }>;
  #drawn: Frame | undefined;
  #width = 0;

  constructor(regions: readonly Region[]) {
    this.#panes = new Map(regions.map((region) => [region.name, { ...region, log: new Log() }]));
  }

  enter(): string {
    this.#drawn = undefined;
    return alternateScreen.on + keyboard.on + wheelReports.on;
  }

  leave(): string {
    return wheelReports.off + keyboard.off + alternateScreen.off;
  }

  print(text: string, region = ''): void {
    (this.#panes.get(region)?.log ?? this.#log).add(text);
  }

  clear(region?: string): void {
    this.#drawn = undefined;
    (region === undefined ? this.#log : this.#panes.get(region)?.log)?.clear();
  }

  scroll(amount: number, unit: 'row' | 'page'): void {
    this.#log.scroll(amount, unit);
  }

  draw(shell: Controller, window: Canvas, bars: Bars): string {
    const frame = this.#compose(shell, window, bars);
    const kept =
      this.#width === window.width && this.#drawn?.rows.length === frame.rows.length
        ? this.#drawn
        : undefined;
    this.#drawn = frame;
    this.#width = window.width;
    const { row, column } = frame.cursor;
    const text = frame.rows
      .map((next, at) => (next === kept?.rows[at] ? '' : `\x1b[${at + 1}H${eraseRow}${next}`))
      .join('');
    if (text === '' && row === kept?.cursor.row && column === kept.cursor.column) return '';
    return atOnce(`${autoWrap.off}${text}\x1b[${row + 1};${column + 1}H${autoWrap.on}`);
  }

  #compose(shell: Controller, window: Canvas, { header, status }: Bars): Frame {
    const { width, height } = window;
    const room = { ...window, height: Math.max(1, height >> 1) };
    const live = drawLiveArea(shell, room, { header: [], status }, [...this.#panes.keys()]);
    const top = header.slice(0, Math.floor(height / 4));
    // The regions share at most half of the window, and keep their size while the menu comes and goes.
    const share = Math.floor((Math.ceil(height / 2) - top.length - 1) / this.#panes.size) - 1;
    for (const [name, { title = name, height: wanted = defaultHeight, log }] of share > 0
      ? this.#panes
      : []) {
      const rows = Math.min(wanted, share);
      top.push(rule(title, window), ...log.view(width, rows, shell.output.unfinished(name)));
    }
    if (top.length > 0) top.push(rule('', window));
    const logHeight = Math.max(0, height - top.length - live.rows.length - 1);
    const log = this.#log.view(width, logHeight);
    const below = this.#log.rowsBelow > 0 ? `${this.#log.rowsBelow} more below` : '';
    return surround([...top, ...log, rule(below, window)].slice(0, height - live.rows.length), live, []);
  }
}
