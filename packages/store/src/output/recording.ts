import type { Block, RichText } from '../api/blocks.js';
import type { Answer, Question } from '../api/questions.js';
import type { Status, Ui } from '../api/ui.js';

/** A Ui for tests: it keeps what it is shown. */
export interface RecordingUi extends Ui {
  /** Every block, in order. Streamed text comes a line at a time. */
  readonly blocks: Block[];
  readonly questions: Question[];
  /** The header and status line as they now stand. */
  readonly currentStatus: Status;
  /** The text blocks and error messages, one to a line. */
  readonly text: string;
}

const plain = (text: RichText): string =>
  typeof text === 'string'
    ? text
    : text.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');

/**
 * Makes a Ui that records. Questions take `answers` in turn, passing over any that they refuse; when those
 * run out, the user is taken to cancel. Without `answers` it is like having no terminal.
 */
export function createRecordingUi(options: { readonly answers?: readonly Answer[] } = {}): RecordingUi {
  const blocks: Block[] = [];
  const questions: Question[] = [];
  const currentStatus: Status = {};
  const answers = [...(options.answers ?? [])];
  const ask: Ui['ask'] = async (question) => {
    questions.push(question);
    while (answers.length > 0) {
      const answer = answers.shift();
      if ((await question.validate?.(answer as never)) === undefined) return answer;
    }
    return undefined;
  };
  return {
    blocks,
    questions,
    currentStatus,
    get text() {
      const lineOf = (block: Block): string[] =>
        block.type === 'text' ? [plain(block.text)] : block.type === 'error' ? [block.error.message] : [];
      return blocks.flatMap(lineOf).join('\n');
    },
    show: (block) => void blocks.push(block),
    status: (change) => void Object.assign(currentStatus, change),
    ...(options.answers ? { ask } : {}),
  };
}
