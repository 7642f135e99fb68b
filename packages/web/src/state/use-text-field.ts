import type { Field, Prompt } from '@virgule/prompt';
import { type ClipboardEvent, type SyntheticEvent, useCallback, useLayoutEffect, useRef } from 'react';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** What ties a native text field to a prompt. */
export interface TextFieldProps {
  ref(element: TextField | null): void;
  onInput(event: SyntheticEvent<TextField>): void;
  onSelect(event: SyntheticEvent<TextField>): void;
  onPaste(event: ClipboardEvent<TextField>): void;
}

const caretOf = ({ selectionDirection, selectionStart, selectionEnd, value }: TextField): number =>
  (selectionDirection === 'backward' ? selectionStart : selectionEnd) ?? value.length;

/** An `<input>` cannot hold a line break. */
const textFor = (element: TextField, text: string): string =>
  element.tagName === 'INPUT' ? text.replace(/[\r\n]/g, ' ') : text;

/**
 * Setting `value` empties the browser's undo list, and only `execCommand` adds to it. That is wanted for a
 * completion, but an entered line or a secret must not come back with Ctrl+Z.
 */
function write(element: TextField, text: string, isUndoable: boolean): void {
  if (isUndoable && element.ownerDocument.activeElement === element) {
    element.select();
    element.ownerDocument.execCommand?.('insertText', false, text);
  }
  if (element.value !== text) element.value = text;
}

/** Keeps a native field and the prompt's field alike. The browser does the editing, and the prompt is told the result. */
export function useTextField(prompt: Pick<Prompt, 'send' | 'getSnapshot'>): TextFieldProps {
  const element = useRef<TextField | null>(null);
  /** The prompt's field when the two were last alike. */
  const agreed = useRef<Field>(undefined);
  const isWriting = useRef(false);
  /** Whether the element that has just gone had the focus, as when an `<input>` gives way to a `<textarea>`. */
  const handsOnFocus = useRef(false);

  useLayoutEffect(() => {
    const { current } = element;
    const { field } = prompt.getSnapshot();
    if (current && handsOnFocus.current) current.focus();
    handsOnFocus.current = false;
    if (!current) return;
    const last = agreed.current;
    const text = textFor(current, field.text);
    const isStale = current.value !== text;
    const scrollLeft = isStale ? current.scrollLeft : 0;
    agreed.current = field;
    isWriting.current = true;
    if (isStale) write(current, text, text !== '' && !field.hasSecret && !last?.hasSecret);
    const hasMoved = last?.cursor !== field.cursor || last.hasSecret !== field.hasSecret;
    if (isStale || (hasMoved && caretOf(current) !== field.cursor))
      current.setSelectionRange(field.cursor, field.cursor);
    // The browser brings the caret into view only for the user's own edits.
    if (isStale) current.scrollLeft = field.cursor === text.length ? current.scrollWidth : scrollLeft;
    isWriting.current = false;
  });

  function report({ currentTarget }: SyntheticEvent<TextField>, isEdit: boolean): void {
    const { field } = prompt.getSnapshot();
    const cursor = caretOf(currentTarget);
    if (isWriting.current) return;
    if (isEdit) prompt.send({ action: 'replace', text: currentTarget.value, cursor });
    else if (cursor !== field.cursor && currentTarget.value === textFor(currentTarget, field.text))
      prompt.send({ action: 'replace', text: field.text, cursor });
  }

  return {
    ref: useCallback((next: TextField | null) => {
      const { current } = element;
      if (current) handsOnFocus.current = current.ownerDocument.activeElement === current;
      element.current = next;
    }, []),
    onInput: (event) => report(event, true),
    onSelect: (event) => report(event, false),
    onPaste(event) {
      const { value, selectionStart, selectionEnd, tagName } = event.currentTarget;
      const pasted = event.clipboardData.getData('text/plain').replace(/\r\n?/g, '\n').replace(/\n+$/, '');
      if (tagName !== 'INPUT' || !pasted.includes('\n') || prompt.getSnapshot().field.kind !== 'line') return;
      // The browser would join the lines.
      event.preventDefault();
      const before = value.slice(0, selectionStart ?? value.length) + pasted;
      const text = before + value.slice(selectionEnd ?? value.length);
      prompt.send({ action: 'replace', text, cursor: before.length });
    },
  };
}
