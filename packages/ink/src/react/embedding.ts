import { createTheme, type Theme, wantsColor } from '@virgule/format';
import type { History, Session } from '@virgule/store';
import type { ShellOptions } from '../options.js';
import { Controller } from '../shell/controller.js';
import type { Host } from '../shell/host.js';
import { Pacer } from '../shell/pacer.js';
import { clearWindow } from '../terminal/sequences.js';
import { isAnimated } from '../view/activity.js';
import type { Log } from '../view/log.js';

/** What a shell borrows from the Ink app that it is in. */
interface App {
  readonly stdout: NodeJS.WriteStream;
  /** Writes above the app. */
  write(text: string): void;
  readonly attended: boolean;
}

/** A shell inside someone else's Ink app. React subscribes to it, and draws it. */
export class Embedding implements Host {
  readonly theme: Theme | undefined;
  readonly redraw = new Pacer(() => this.#draw());
  readonly shell: Controller;
  /** The `<Output>` panes by region, where `''` is the main one. */
  readonly panes = new Map<string, { readonly log: Log; width: number }>();
  readonly #listeners = new Set<() => void>();
  #frame = 0;
  #output = '';

  constructor(
    session: Session,
    private readonly app: App,
    { theme, keys, menu, history, status = {} }: ShellOptions & { readonly history?: History },
  ) {
    this.theme = wantsColor(process.env, app.stdout.isTTY) ? createTheme(theme) : undefined;
    this.shell = new Controller(session, this, {
      history,
      keys,
      attended: app.attended,
      eager: menu !== 'tab',
    });
    this.shell.output.parts = status;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly frame = (): number => this.#frame;

  width(region = ''): number {
    return this.#paneFor(region)?.width || this.app.stdout.columns || 80;
  }

  height(): number {
    return this.app.stdout.rows || 24;
  }

  print(text: string, region = ''): void {
    const pane = this.#paneFor(region);
    if (pane) pane.log.add(text);
    else this.#output += `${text}\n`;
    // Never at once: the line may be the report of a component that React is in the middle of drawing.
    this.redraw.soon();
  }

  clear(region = ''): void {
    if (region === '' && !this.panes.has('')) this.#output = clearWindow;
    this.panes.get(region)?.log.clear();
    this.redraw.soon();
  }

  scroll(amount: number, unit: 'row' | 'page'): void {
    this.panes.get('')?.log.scroll(amount, unit);
  }

  #paneFor(region: string): { readonly log: Log; width: number } | undefined {
    return this.panes.get(region) ?? this.panes.get('');
  }

  #draw(): boolean {
    const output = this.#output;
    this.#output = '';
    if (output !== '') this.app.write(output);
    this.#frame++;
    for (const listener of this.#listeners) listener();
    return isAnimated(this.shell);
  }
}
