import { type Keys, type Keystroke, keyName, type Prompt } from '@virgule/prompt';
import type { KeyboardEvent } from 'react';

/** The actions that take a suggestion would fold a long one into a label, which a native field cannot show. */
function takeSuggestion(prompt: Pick<Prompt, 'getSnapshot' | 'setDraft'>): void {
  const { draft, field } = prompt.getSnapshot();
  prompt.setDraft(draft + field.suggestion);
}

/** The keys that the prompt may take. All others are the browser's. */
export const pageKeys = {
  enter: 'submit',
  'shift+enter': 'newline',
  tab: 'complete',
  'shift+tab': 'complete-previous',
  'ctrl+space': 'complete',
  escape: ['cancel', 'cancel-command'],
  'ctrl+c': 'cancel-command',
  up: 'up',
  down: 'down',
  pageup: 'page-up',
  pagedown: 'page-down',
  right: takeSuggestion,
  end: takeSuggestion,
} as const satisfies Keys;

/** Safari ends a composition before it sends the Enter that ended it, and marks that key with this code alone. */
const compositionKeyCode = 229;

type FieldKeyEvent = KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>;

function nameOf({ key, ctrlKey, altKey, shiftKey, metaKey }: FieldKeyEvent): string {
  const base = key === ' ' ? 'space' : key.replace(/^Arrow/, '').toLowerCase();
  return keyName(base, { ctrl: ctrlKey, alt: altKey, shift: shiftKey, super: metaKey });
}

/** Whether one of the page's keys should keep its usual meaning just now, such as Tab with nothing to complete. */
function isLeftToBrowser(
  name: string,
  { currentTarget }: FieldKeyEvent,
  prompt: Pick<Prompt, 'getSnapshot'>,
): boolean {
  const { field, menu, question } = prompt.getSnapshot();
  const hasSelection = currentTarget.selectionStart !== currentTarget.selectionEnd;
  switch (name) {
    case 'tab':
      return question !== undefined || (menu.items.length === 0 && !menu.isPending);
    case 'shift+tab':
    case 'shift+enter':
      return question !== undefined;
    case 'ctrl+c':
      return hasSelection || String(getSelection() ?? '') !== '';
    case 'pageup':
    case 'pagedown':
      return menu.items.length === 0;
    case 'right':
    case 'end':
      return hasSelection || field.kind !== 'line' || field.suggestion === '';
    default:
      return false;
  }
}

/** The keystroke that a key is for the prompt, or nothing if the key is the browser's or an input method's. */
export function keystrokeOf<State>(
  event: FieldKeyEvent,
  prompt: Prompt<State>,
  appKeys: Keys<State> = {},
): Keystroke | undefined {
  if (event.nativeEvent.isComposing || event.keyCode === compositionKeyCode) return undefined;
  if (['Control', 'Alt', 'Shift', 'Meta'].includes(event.key)) return undefined;
  const { key } = event;
  if ([...key].length === 1 && !event.ctrlKey && !event.altKey && !event.metaKey)
    return prompt.usesKey(key === ' ' ? 'space' : key) ? { type: 'text', text: key } : undefined;
  const name = nameOf(event);
  if (!Object.hasOwn(appKeys, name) && isLeftToBrowser(name, event, prompt)) return undefined;
  return prompt.usesKey(name) ? { type: 'key', name } : undefined;
}
