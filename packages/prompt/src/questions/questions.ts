import { paint } from '@virgule/format';
import type { Answer, Question } from '@virgule/store';
import type { Intent } from '../keys/keymap.js';
import { type Asking, answerKey, describeAnswer, readAnswer, startAsking } from './asking.js';
import { messageOf } from './error-message.js';
import type { Host } from './host.js';

interface Open {
  asking: Asking;
  finish(answer?: Answer): void;
}

/** The questions that wait for an answer. The user sees one at a time. */
export class Questions {
  readonly #open: Open[] = [];

  constructor(private readonly host: Host) {}

  get current(): Asking | undefined {
    return this.#open[0]?.asking;
  }

  ask(question: Question, signal: AbortSignal): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (signal.aborted) return resolve(undefined);
      const cancel = (): void => open.finish();
      const open: Open = {
        asking: startAsking(question),
        finish: (answer) => {
          if (!this.#open.includes(open)) return;
          this.#open.splice(this.#open.indexOf(open), 1);
          signal.removeEventListener('abort', cancel);
          this.#record(open.asking, answer);
          resolve(answer);
        },
      };
      signal.addEventListener('abort', cancel);
      this.#open.push(open);
      this.host.redraw.soon();
    });
  }

  /** Acts on a key. After Enter, the promise settles once the answer has been judged. */
  handle(intent: Intent): Promise<void> | undefined {
    const [open] = this.#open;
    if (!open) return undefined;
    const leaves = intent.action === 'delete-or-exit' && open.asking.draft.text === '';
    if (intent.action === 'submit') return this.#submit(open);
    if (intent.action === 'cancel' || leaves) return Promise.resolve(open.finish());
    open.asking = answerKey(open.asking, intent);
    return undefined;
  }

  cancelAll(): void {
    for (const open of [...this.#open]) open.finish();
  }

  async #submit(open: Open): Promise<void> {
    const read = readAnswer(open.asking);
    const validate = open.asking.question.validate as ((answer: Answer) => unknown) | undefined;
    const refusal =
      'refusal' in read ? read.refusal : await (async () => validate?.(read.answer))().catch(messageOf);
    if (typeof refusal === 'string') open.asking = { ...open.asking, refusal };
    else if ('answer' in read) open.finish(read.answer);
  }

  #record(asking: Asking, answer: Answer | undefined): void {
    const { theme } = this.host;
    const [mark, said] =
      answer === undefined
        ? [paint('✗', theme, 'muted'), paint('cancelled', theme, 'muted')]
        : [paint('✓', theme, 'success'), paint(describeAnswer(asking, answer), theme, 'accent')];
    this.host.print(`${mark} ${paint(asking.question.message, theme)} ${said}`);
  }
}
