import type { Intent, Prompt, Snapshot } from '@virgule/prompt';
import type { ReactNode } from 'react';

interface ButtonsProps extends Pick<Snapshot, 'question' | 'busy' | 'draft'> {
  readonly send: Prompt['send'];
  /** Called after each press, to give the focus back to the field. */
  readonly onPressed: () => void;
}

interface Choice {
  readonly label: string;
  readonly intents: readonly Intent[];
  readonly isPrimary?: boolean;
}

const submit: Intent = { action: 'submit' };
const answer = (text: string): Intent[] => [{ action: 'replace', text, cursor: text.length }, submit];

function choicesFor({ question, busy, draft }: ButtonsProps): Choice[] {
  if (question?.type === 'confirm') {
    return [
      { label: 'No', intents: answer('n'), isPrimary: question.default === false },
      { label: 'Yes', intents: answer('y'), isPrimary: question.default === true },
    ];
  }
  if (question) {
    return [
      { label: 'Cancel', intents: [{ action: 'cancel' }] },
      { label: 'OK', intents: [submit], isPrimary: true },
    ];
  }
  if (busy) return [{ label: 'Stop', intents: [{ action: 'cancel-command' }] }];
  return [{ label: 'Run', intents: [submit], isPrimary: draft.trim() !== '' }];
}

/** What Enter and Escape do, for a pointer or a finger. */
export function Buttons(props: ButtonsProps): ReactNode {
  return choicesFor(props).map(({ label, intents, isPrimary }) => (
    <button
      key={label}
      type="button"
      className="virgule-button"
      data-primary={isPrimary || undefined}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => {
        props.onPressed();
        for (const intent of intents) props.send(intent);
      }}
    >
      {label}
    </button>
  ));
}
