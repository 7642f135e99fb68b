import { cellWidth, paint, truncate } from '@virgule/format/light';
import { type Canvas, type Frame, isSameCursor, surround } from '../layout/frame.js';
import { Log } from '../layout/log.js';
import type { Pane, Panes } from '../layout/panes.js';
import type { Scene } from '../layout/scene.js';
import type { Region } from '../options.js';
import type { LiveArea, Screen } from './screen.js';
import { alternateScreen, atOnce, autoWrap, cursor, eraseRow, keyboard, wheelReports } from './sequences.js';

const defaultHeight = 5;

function rule(title: string, { width, theme }: Canvas): string {
  const start = title ? paint(['─ ', { text: title, tone: 'accent' }, ' '], theme, 'border') : '';
  return truncate(start + paint('─'.repeat(Math.max(0, width - cellWidth(start))), theme, 'border'), width);
}

/** The whole window: the header, the named regions, a log that scrolls, and the prompt. */
export class SplitScreen implements Screen {
  readonly #main: Pane = { log: new Log() };
  readonly #regions: readonly (Region & Pane)[];
  #drawn: Frame | undefined;
  #width = 0;

  constructor(
    regions: readonly Region[],
    private readonly panes: Panes,
  ) {
    this.#regions = regions.map((region) => ({ ...region, log: new Log() }));
    panes.addPane('', this.#main);
    for (const region of this.#regions) panes.addPane(region.name, region);
  }

  enter(): string {
    this.#drawn = undefined;
    return alternateScreen.on + keyboard.on + wheelReports.on;
  }

  restoreModes(): string {
    return keyboard.off + this.enter();
  }

  leave(): string {
    return wheelReports.off + keyboard.off + cursor.on + alternateScreen.off;
  }

  print(text: string): void {
    this.#main.log.add(text.slice(0, -1));
  }

  clear(): void {
    this.#drawn = undefined;
  }

  draw(scene: Scene, window: Canvas, live: LiveArea): string {
    const frame = this.#compose(scene, window, live);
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
    if (text === '' && kept && isSameCursor(kept.cursor, frame.cursor)) return '';
    return atOnce(`${autoWrap.off}${text}\x1b[${row + 1};${column + 1}H${autoWrap.on}`, frame.cursor);
  }

  #view(pane: Pane, width: number, height: number): string[] {
    return pane.log.view(width, height, this.panes.unfinishedIn(pane, Math.max(height, 1)));
  }

  #compose(scene: Scene, window: Canvas, live: LiveArea): Frame {
    const { width, height } = window;
    const prompt = live.drawBelowHeader(scene, { ...window, height: Math.max(1, height >> 1) });
    const top = live.drawBar('header', scene, window).slice(0, Math.floor(height / 4));
    // The regions share at most half of the window, and keep their size while the menu comes and goes.
    const share = Math.floor((Math.ceil(height / 2) - top.length - 1) / this.#regions.length) - 1;
    for (const region of share > 0 ? this.#regions : []) {
      const rows = Math.min(region.height ?? defaultHeight, share);
      top.push(rule(region.title ?? region.name, window), ...this.#view(region, width, rows));
    }
    if (top.length > 0) top.push(rule('', window));
    const log = this.#view(this.#main, width, Math.max(0, height - top.length - prompt.rows.length - 1));
    const { rowsBelow } = this.#main.log;
    const below = rowsBelow > 0 ? `${rowsBelow} more below` : '';
    return surround([...top, ...log, rule(below, window)].slice(0, height - prompt.rows.length), prompt, []);
  }
}
