import { type Answer, type Block, errorOf, type Question } from '@virgule/store';
import type { Intent } from '../keys/actions.js';
import type { Dialog } from '../snapshot.js';
import { type Asking, answerKey, readAnswer, startAsking } from './asking.js';
import { describeOutcome } from './describe-question.js';

/** A question or a dialog that wants the keys. */
export interface Turn {
  asking?: Asking;
  readonly dialog?: Dialog;
  /** What is still to be shown before it begins. */
  detail?: Question['detail'];
  finish(answer?: Answer): void;
}

interface QuestionEvents {
  show(block: Block): void;
  /** Another turn is first in line. */
  advanced(): void;
  changed(): void;
}

/** The questions and dialogs that wait for the user, who sees one at a time. */
export class Questions {
  readonly #turns: Turn[] = [];
  #isHeldBack = false;

  constructor(private readonly events: QuestionEvents) {}

  /** The turn that is first in line, whether or not it has the keys yet. */
  get first(): Turn | undefined {
    return this.#turns[0];
  }

  /** The turn that has the keys. */
  get current(): Turn | undefined {
    return this.#isHeldBack ? undefined : this.first;
  }

  ask(question: Question, signal: AbortSignal): Promise<Answer | undefined> {
    return this.#wait({ asking: startAsking(question), detail: question.detail }, signal);
  }

  async showDialog(dialog: Dialog, signal: AbortSignal): Promise<void> {
    await this.#wait({ dialog }, signal);
  }

  /** Leaves the keys with the line for now. */
  holdBack(): void {
    this.#isHeldBack = true;
  }

  /** Gives the keys to the turn that is first in line. */
  begin(): void {
    this.#isHeldBack = false;
    const { first } = this;
    const detail = first?.detail;
    if (first) first.detail = undefined;
    if (detail === undefined) return;
    this.events.show(
      typeof detail === 'object' && 'type' in detail ? detail : { type: 'text', text: detail },
    );
  }

  /** Acts on a key. After one that ends the question, the promise settles once the answer has been judged. */
  handle(intent: Intent): Promise<void> | undefined {
    const turn = this.current;
    if (!turn?.asking) return undefined;
    const { question, draft } = turn.asking;
    const leaves = intent.action === 'delete-or-exit' && draft.text === '';
    if (intent.action === 'cancel' || leaves) return Promise.resolve(turn.finish());
    if (intent.action !== 'submit') turn.asking = answerKey(turn.asking, intent);
    const isChosen = intent.action === 'choose' && question.type !== 'multiselect';
    return intent.action === 'submit' || isChosen ? this.#submit(turn, turn.asking) : undefined;
  }

  cancelAll(): void {
    // From the back, so that none of them gets a turn meanwhile.
    for (const turn of this.#turns.toReversed()) turn.finish();
  }

  #wait(content: Omit<Turn, 'finish'>, signal: AbortSignal): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (signal.aborted) return resolve(undefined);
      const cancel = (): void => turn.finish();
      const turn: Turn = {
        ...content,
        finish: (answer) => {
          const place = this.#turns.indexOf(turn);
          if (place === -1) return;
          this.#turns.splice(place, 1);
          signal.removeEventListener('abort', cancel);
          if (turn.asking) this.events.show(describeOutcome(turn.asking, answer));
          if (place === 0) this.events.advanced();
          resolve(answer);
        },
      };
      signal.addEventListener('abort', cancel);
      this.#turns.push(turn);
      if (turn === this.first) this.events.advanced();
    });
  }

  async #submit(turn: Turn, asking: Asking): Promise<void> {
    const reply = await readAnswer(asking).catch((thrown) => ({ refusal: errorOf(thrown).message }));
    if ('answer' in reply) return turn.finish(reply.answer);
    turn.asking = { ...(turn.asking ?? asking), refusal: reply.refusal };
    this.events.changed();
  }
}
