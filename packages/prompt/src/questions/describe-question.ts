import type { Answer, Block, Question } from '@virgule/store';
import { showDraft } from '../editor/spans.js';
import type { Snapshot, Span } from '../snapshot.js';
import type { Asking } from './asking.js';

function suggestionFor(question: Question): string {
  if (question.type === 'fuzzy') return 'type to filter';
  if (question.type === 'multiselect') return 'Space ticks one, A all';
  return question.type === 'text' || question.type === 'number' ? String(question.default ?? '') : '';
}

function labelOf(question: Question): Span[] {
  const label: Span[] = [
    { text: '? ', tone: 'accent' },
    { text: `${question.message} `, tone: 'strong' },
  ];
  if (question.type !== 'confirm') return label;
  const yesOrNo = question.default === undefined ? '(y/n) ' : question.default ? '(Y/n) ' : '(y/N) ';
  return [...label, { text: yesOrNo, tone: 'muted' }];
}

/** A question and its answer so far, as a view shows them. */
export function describeQuestion(asking: Asking): Pick<Snapshot, 'field' | 'hint' | 'menu'> {
  const { question, draft, shown, selected, picked } = asking;
  const marks = [{ start: 0, end: draft.text.length, secret: question.type === 'secret' }];
  const suggestion = draft.text === '' ? suggestionFor(question) : '';
  const refusal = asking.refusal ?? ('choices' in question && shown.length === 0 ? 'Nothing matches.' : '');
  const items =
    question.type === 'multiselect'
      ? shown.map((item) => ({ ...item, isTicked: picked.has(item.answer) }))
      : shown;
  return {
    field: { kind: 'question', label: labelOf(question), ...showDraft(draft, { marks }), suggestion },
    hint: refusal ? { kind: 'refusal', message: [{ text: refusal, tone: 'error' }] } : undefined,
    menu: { items, selected },
  };
}

function answerText({ question, choices }: Asking, answer: Answer): string {
  if (question.type === 'secret') return '***';
  if (typeof answer === 'boolean') return answer ? 'yes' : 'no';
  const labels = [answer].flat().map((one) => choices.find((choice) => choice.answer === one)?.value ?? one);
  return labels.length > 0 ? labels.join(', ') : 'none';
}

/** What a question leaves in the output once it is over. */
export function describeOutcome(asking: Asking, answer: Answer | undefined): Block {
  const message = ` ${asking.question.message} `;
  return {
    type: 'text',
    text:
      answer === undefined
        ? [{ text: '✗', tone: 'muted' }, message, { text: 'cancelled', tone: 'muted' }]
        : [{ text: '✓', tone: 'success' }, message, { text: answerText(asking, answer), tone: 'accent' }],
  };
}
