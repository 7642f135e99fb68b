import type { Snapshot } from '@virgule/prompt';
import type { AriaAttributes, AriaRole } from 'react';

/** The attributes that tell assistive technology what an element is. */
export interface AriaProps extends AriaAttributes {
  readonly id: string;
  readonly role?: AriaRole;
}

const optionId = (id: string, index: number): string => `${id}-option-${index}`;
export const hintId = (id: string): string => `${id}-hint`;
const menuId = (id: string): string => `${id}-menu`;

/** Only a plain `<input>` may have the role of a combobox. A password field or a `<textarea>` still names its option. */
export function fieldAria(id: string, { field, menu, hint, question }: Snapshot, label: string): AriaProps {
  const isOpen = menu.items.length > 0;
  const isCombobox = !field.hasSecret && !field.text.includes('\n');
  return {
    id,
    role: isCombobox ? 'combobox' : undefined,
    'aria-label': question?.message ?? (field.kind === 'search' ? 'Search history' : label),
    'aria-expanded': isCombobox ? isOpen : undefined,
    'aria-autocomplete': 'list',
    'aria-controls': isOpen ? menuId(id) : undefined,
    'aria-activedescendant': isOpen && menu.selected >= 0 ? optionId(id, menu.selected) : undefined,
    'aria-describedby': hint && hintId(id),
    'aria-invalid': hint?.kind === 'problem' || hint?.kind === 'refusal',
  };
}

export function menuAria(id: string, { question }: Snapshot): AriaProps {
  return {
    id: menuId(id),
    role: 'listbox',
    'aria-label': question?.message ?? 'Suggestions',
    'aria-multiselectable': question?.type === 'multiselect' || undefined,
  };
}

export function optionAria(id: string, { menu }: Snapshot, index: number): AriaProps {
  return {
    id: optionId(id, index),
    role: 'option',
    'aria-selected': menu.items[index]?.isTicked ?? index === menu.selected,
  };
}

/** What a screen reader should say unasked: a problem, a question, or what is running. */
export function announcementOf({ hint, question, progress }: Snapshot): string {
  if (hint && hint.kind !== 'help') {
    const message = hint.message.map(({ text }) => text).join('');
    // A problem that was read out while typing is read again when it stops Enter.
    return hint.kind === 'refusal' ? `Not accepted. ${message}` : message;
  }
  if (question) return question.message;
  return progress.length > 0 ? 'Working. Press Escape to cancel.' : '';
}
