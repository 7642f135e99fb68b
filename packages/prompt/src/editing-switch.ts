import { errorOf, type Session } from '@virgule/store';
import type { Line } from './line/line.js';
import type { Editing, PromptOptions } from './prompt.js';

function checked(editing: unknown): Editing {
  if (editing === 'emacs' || editing === 'vi') return editing;
  throw new TypeError(`${JSON.stringify(editing)} is not a way of editing. Use "emacs" or "vi".`);
}

interface Parts {
  readonly session: Session;
  readonly line: Pick<Line, 'vi' | 'draft'>;
  changed(): void;
  warn(message: string): void;
}

/** Gives the line vi's keys or takes them away, as the `editing` option and the user say. */
export class EditingSwitch {
  /** Set while vi is being loaded. Keys have to wait for it. */
  loading: Promise<void> | undefined;
  #wanted: Editing = 'emacs';
  #ask: ((session: Session) => Editing) | undefined;
  #lastAnswer: Editing | undefined;

  constructor(private readonly parts: Parts) {}

  setOption(option: NonNullable<PromptOptions['editing']>): void {
    if (typeof option !== 'function') this.#switchTo(checked(option));
    this.#ask = typeof option === 'function' ? option : undefined;
    this.#lastAnswer = undefined;
  }

  toggle(): void {
    this.#switchTo(this.#wanted === 'vi' ? 'emacs' : 'vi');
  }

  /** Asks the option's function again. Its answer counts only when it changes, so that a toggle lasts. */
  refresh(): void {
    if (!this.#ask) return;
    try {
      const answer = checked(this.#ask(this.parts.session));
      if (answer !== this.#lastAnswer) this.#switchTo(answer);
      this.#lastAnswer = answer;
    } catch (thrown) {
      this.#ask = undefined;
      this.parts.warn(`The function for "editing" failed: ${errorOf(thrown).message}`);
    }
  }

  #switchTo(editing: Editing): void {
    const { line } = this.parts;
    this.#wanted = editing;
    if (editing === 'emacs') line.vi = undefined;
    else if (!line.vi) this.loading ??= this.#loadVi();
  }

  async #loadVi(): Promise<void> {
    const { line, changed, warn } = this.parts;
    try {
      const { ViEditor } = await import('./vi/editor.js');
      if (this.#wanted === 'vi') line.vi = new ViEditor(line.draft);
    } catch (thrown) {
      this.#wanted = 'emacs';
      warn(`Vi editing could not be loaded: ${errorOf(thrown).message}`);
    }
    this.loading = undefined;
    changed();
  }
}
