import { createRanker } from '@virgule/completers';
import type { Question } from '@virgule/store';
import { type Draft, emptyDraft, setText } from '../editor/draft.js';
import { edit } from '../editor/edit.js';
import type { Intent } from '../keys/actions.js';
import { moveSelection } from '../list.js';
import type { MenuItem } from '../snapshot.js';
import { type Reply, readTypedAnswer, validateReply } from './typed-answer.js';

/** A choice as a row: `value` is its label, and `answer` what it stands for. */
interface Choice extends MenuItem {
  readonly answer: string;
}

/** A question and its answer so far. It is never changed in place. */
export interface Asking {
  readonly question: Question;
  readonly draft: Draft;
  readonly choices: readonly Choice[];
  /** The choices that fit what was typed. */
  readonly shown: readonly Choice[];
  readonly narrow: (query: string) => readonly Choice[];
  readonly selected: number;
  readonly picked: ReadonlySet<string>;
  /** Why the last answer was refused. */
  readonly refusal?: string | undefined;
}

function narrower(choices: readonly Choice[]): Asking['narrow'] {
  const byLabel = new Map<string, Choice[]>();
  for (const choice of choices) byLabel.set(choice.value, [...(byLabel.get(choice.value) ?? []), choice]);
  const ranker = createRanker([...byLabel.keys()]);
  return (query) => {
    if (query === '') return choices;
    const ranked = ranker.rank(query, { limit: 200 });
    return ranked.flatMap(({ value, matches }) => byLabel.get(value)?.map((c) => ({ ...c, matches })) ?? []);
  };
}

export function startAsking(question: Question): Asking {
  const choices = ('choices' in question ? question.choices : []).map((choice) =>
    typeof choice === 'string'
      ? { value: choice, answer: choice }
      : { value: choice.label ?? choice.value, summary: choice.summary, answer: choice.value },
  );
  return {
    question,
    draft: emptyDraft,
    choices,
    shown: choices,
    narrow: narrower(question.type === 'fuzzy' ? choices : []),
    selected: Math.max(
      choices.findIndex(({ answer }) => answer === question.default),
      0,
    ),
    picked: new Set(question.type === 'multiselect' ? question.default : []),
  };
}

function pick(asking: Asking, character: string): Asking {
  const { choices, selected, picked } = asking;
  const { answer } = choices[selected] ?? {};
  if (asking.question.type === 'multiselect' && answer !== undefined) {
    const all = choices.map((choice) => choice.answer);
    if (character.toLowerCase() === 'a')
      return { ...asking, picked: new Set(all.every((a) => picked.has(a)) ? [] : all) };
    if (character === ' ')
      return { ...asking, picked: new Set(all.filter((a) => picked.has(a) !== (a === answer))) };
  }
  const starts = ({ value }: Choice): boolean => value.toLowerCase().startsWith(character.toLowerCase());
  const next = choices.findIndex((choice, index) => index > selected && starts(choice));
  const found = next === -1 ? choices.findIndex(starts) : next;
  return found === -1 ? asking : { ...asking, selected: found };
}

/** What a key makes of the answer so far. */
export function answerKey(previous: Asking, intent: Intent): Asking {
  const asking = { ...previous, refusal: undefined };
  const { question, draft } = asking;
  if ('choices' in question) {
    const moving = intent.action === 'complete' ? ({ action: 'down' } as const) : intent;
    const selected = moveSelection(asking.selected, asking.shown.length, moving);
    if (intent.action === 'choose' && question.type === 'multiselect')
      return pick({ ...asking, selected: selected ?? 0 }, ' ');
    if (selected !== undefined) return { ...asking, selected };
    if (question.type !== 'fuzzy')
      return intent.action === 'type' ? [...intent.text].reduce(pick, asking) : asking;
    const next = edit(draft, intent);
    if (next.text === draft.text) return { ...asking, draft: next };
    return { ...asking, draft: next, shown: asking.narrow(next.text), selected: 0 };
  }
  const showsDefault = question.type === 'text' || question.type === 'number';
  const editsDefault = intent.action === 'complete' && draft.text === '' && showsDefault;
  return {
    ...asking,
    draft: editsDefault ? setText(draft, String(question.default ?? '')) : edit(draft, intent),
  };
}

/** The answer that Enter gives, or why there is none. */
export function readAnswer({ question, draft, choices, shown, selected, picked }: Asking): Promise<Reply> {
  if (!('choices' in question)) return readTypedAnswer(question, draft.text);
  const answer =
    question.type === 'multiselect'
      ? choices.map((choice) => choice.answer).filter((one) => picked.has(one))
      : shown[selected]?.answer;
  return validateReply(question, answer === undefined ? { refusal: 'Nothing matches.' } : { answer });
}
