import type { Draft } from '../editor/draft.js';
import type { Intent } from '../keys/actions.js';
import type { Keystroke } from '../keys/keystroke.js';
import type { ViStatus } from '../snapshot.js';
import { closeInsertion } from './insert.js';
import { splitAlt, viIntentFor } from './keystrokes.js';
import type { ViState } from './state.js';
import { describeVi, editWithVi, followDraft, startVi, type ViOutcome } from './vi.js';

/** Holds vi's state for a line. It is the only way into this folder, which is loaded when vi is first wanted. */
export class ViEditor {
  readonly splitAlt = splitAlt;
  #state: ViState;

  constructor(draft: Draft) {
    this.#state = startVi(draft);
  }

  get status(): ViStatus {
    return describeVi(this.#state);
  }

  get isInserting(): boolean {
    return this.#state.insertion !== undefined;
  }

  intentFor(keystroke: Keystroke, isRebound: boolean): Intent | undefined {
    return viIntentFor(this.#state, keystroke, isRebound);
  }

  handle(intent: Intent): ViOutcome | undefined {
    const outcome = editWithVi(this.#state, intent);
    if (outcome) this.#state = outcome.state;
    return outcome;
  }

  /** Takes in a draft that was made elsewhere, and gives it back with its cursor where the mode allows. */
  follow(draft: Draft): Draft {
    this.#state = followDraft(this.#state, draft);
    return this.#state.draft;
  }

  /** Ends what vi is in the middle of, changes the draft, and goes on in insert mode. */
  restart(change: (draft: Draft) => Draft): Draft {
    const closed = closeInsertion(this.#state);
    this.#state = startVi(change(closed.draft), closed);
    return this.#state.draft;
  }
}
