import type { Intent } from '../keys/actions.js';
import type { Questions, Turn } from './questions.js';

/** How long, in milliseconds, the user has to pause before a question may take the keys from a draft. */
const pause = 1500;

/** Keeps keys that are meant for the draft from answering a question that opens while they are being typed. */
export class TypingGuard {
  #typedAt = -Infinity;
  #timer: unknown;

  constructor(
    private readonly questions: Questions,
    private readonly hasDraft: () => boolean,
    private readonly changed: () => void,
  ) {}

  get #timeLeft(): number {
    return this.#typedAt + pause - Date.now();
  }

  /** Notes that the user has edited the draft. */
  typed(): void {
    this.#typedAt = Date.now();
  }

  /** Notes that what was typed is over and done with, so that the next keys may be an answer. */
  reset(): void {
    this.#typedAt = -Infinity;
  }

  /** Holds the first question back while a draft is being typed, and otherwise lets it begin. */
  review(): void {
    clearTimeout(this.#timer);
    const { questions } = this;
    if (!questions.first || !this.hasDraft() || this.#timeLeft <= 0) {
      questions.begin();
      return;
    }
    questions.holdBack();
    this.#timer = setTimeout(() => {
      this.reset();
      this.review();
      this.changed();
    }, this.#timeLeft);
  }

  /**
   * Whether text belongs to the draft although a question has the keys. In a list, stray letters would move the
   * selection unseen and Enter would take it. `seen` is the turn that had the keys when the text arrived.
   */
  isForDraft(intent: Intent, seen: Turn | undefined): boolean {
    const turn = this.questions.current;
    const type = turn?.asking?.question.type;
    if (intent.action !== 'type' && intent.action !== 'paste') return false;
    if (type === 'multiselect') return seen !== turn && intent.text.trim() !== '';
    return type === 'select' && (seen !== turn || this.hasDraft() || this.#timeLeft > 0);
  }
}
