import { errorOf, type Session } from '@virgule/store';
import type { Editing, PromptOptions } from './prompt.js';

function checked(editing: unknown): Editing {
  if (editing === 'emacs' || editing === 'vi') return editing;
  throw new TypeError(`${JSON.stringify(editing)} is not a way of editing. Use "emacs" or "vi".`);
}

/** Follows the `editing` option. A function's answer counts only when it changes, so that a key can switch too. */
export class EditingOption {
  #ask: ((session: Session) => Editing) | undefined;
  #lastAnswer: Editing | undefined;

  constructor(
    private readonly session: Session,
    private readonly apply: (editing: Editing) => void,
    private readonly warn: (message: string) => void,
  ) {}

  set(option: NonNullable<PromptOptions['editing']>): void {
    if (typeof option !== 'function') this.apply(checked(option));
    this.#ask = typeof option === 'function' ? option : undefined;
    this.#lastAnswer = undefined;
  }

  /** Asks the function again. One that fails is reported, and dropped. */
  refresh(): void {
    if (!this.#ask) return;
    try {
      const answer = checked(this.#ask(this.session));
      if (answer !== this.#lastAnswer) this.apply(answer);
      this.#lastAnswer = answer;
    } catch (thrown) {
      this.#ask = undefined;
      this.warn(`The function for "editing" failed: ${errorOf(thrown).message}`);
    }
  }
}
