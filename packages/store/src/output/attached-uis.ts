import type { Block } from '../api/blocks.js';
import type { Ui } from '../api/ui.js';

const mostWaiting = 20;
const nowhere: Ui = { show() {} };

interface Attachment {
  readonly ui: Ui;
  readonly isProvisional: boolean;
}

/** The Uis that a session has been given. The latest one takes its output. */
export class AttachedUis {
  #attachments: readonly Attachment[] = [];
  /** The faults that nobody has been there to see. */
  readonly #waiting: Block[] = [];
  #isSettled = false;

  get current(): Ui {
    return this.#attachments.at(-1)?.ui ?? nowhere;
  }

  /** Gives the function that detaches it. */
  attach(ui: Ui, { provisional = false } = {}): () => void {
    const attachment = { ui, isProvisional: provisional };
    this.#attachments = [...this.#attachments, attachment];
    this.#showWaiting();
    return () => {
      this.#attachments = this.#attachments.filter((other) => other !== attachment);
    };
  }

  /** Says that a provisional Ui will not be replaced after all. */
  settle(): void {
    this.#isSettled = true;
    this.#showWaiting();
  }

  /** Shows a fault now, or else as soon as there is a Ui that will stay. */
  showFault(block: Block): void {
    if (this.#waiting.length < mostWaiting) this.#waiting.push(block);
    this.#showWaiting();
  }

  #showWaiting(): void {
    const latest = this.#attachments.at(-1);
    if (!latest || (latest.isProvisional && !this.#isSettled)) return;
    for (const block of this.#waiting.splice(0)) {
      try {
        latest.ui.show(block, { diagnostic: true });
      } catch {
        // There is nowhere left to show it; listeners still hear of it.
      }
    }
  }
}
