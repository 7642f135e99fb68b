import { applyCompletion, complete } from '@virgule/completers';
import type { Session } from '@virgule/store';
import type { Draft } from '../editor/draft.js';

type Found = Awaited<ReturnType<typeof complete>>;

/** How long, in milliseconds, the last results stay up while new ones are on their way, so that nothing flickers. */
const linger = 100;

/** The completions for the draft. */
export class Menu {
  found: Found | undefined;
  /** The item that the user moved to, or -1. */
  selected = -1;
  /** Whether completions have been asked for, whether or not any have come. */
  isOpen = false;
  /** Settles when the results for the present draft are in. */
  pending: Promise<void> | undefined;
  #request: AbortController | undefined;
  #timer: unknown;

  constructor(
    private readonly session: Session,
    private readonly changed: () => void,
  ) {}

  get items(): Found['items'] {
    return this.found?.items ?? [];
  }

  open({ text, cursor }: Draft): void {
    this.#abandon();
    const request = new AbortController();
    const show = (found?: Found): void => {
      this.found = found;
      this.changed();
    };
    const finish = (found?: Found): void => {
      if (this.#request !== request) return;
      this.#request = undefined;
      this.#abandon();
      show(found);
    };
    this.isOpen = true;
    this.#request = request;
    this.pending = Promise.resolve()
      .then(() => {
        // Of many keys in one read, only the last is worth completing.
        if (request.signal.aborted) return undefined;
        this.#timer = setTimeout(show, linger);
        return complete(this.session, text, { cursor, signal: request.signal });
      })
      .then(finish, () => finish());
  }

  close(): void {
    this.#abandon();
    this.isOpen = false;
    this.found = undefined;
  }

  /** The line with the selected item, or else the best one, filled in. */
  apply(line: string): { line: string; cursor: number } | undefined {
    const item = this.items[Math.max(this.selected, 0)];
    return this.found && item && applyCompletion(line, this.found, item);
  }

  #abandon(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = undefined;
    this.pending = undefined;
    this.selected = -1;
  }
}
