import type { Highlighter } from '@virgule/format/data';
import type { Keys, Prompt } from '@virgule/prompt';
import type { History, Session, Status } from '@virgule/store';
import { type KeyboardEvent, type MouseEvent, useEffect, useId, useMemo, useSyncExternalStore } from 'react';
import { type AriaProps, announcementOf, fieldAria, hintId, menuAria, optionAria } from './aria.js';
import { connect, type Scene } from './connection.js';
import { keystrokeOf } from './keys.js';
import { useKeys } from './use-keys.js';
import { type TextField, type TextFieldProps, useTextField } from './use-text-field.js';

/** How a command bar behaves. `history`, `status`, `highlight` and `scrollback` are read once for each session. */
export interface CommandBarOptions<State = unknown> {
  /** Keeps entered lines between visits. Without it, they last as long as the bar. */
  readonly history?: History;
  /** Changes to the keys. */
  readonly keys?: Keys<State>;
  /** The header and status line, until a handler changes them. */
  readonly status?: Status;
  /** Colours code, and the text of a store with a `language`, in place of the built-in highlighter. */
  readonly highlight?: Highlighter;
  /** How many entries of output are kept. Default 1,000. */
  readonly scrollback?: number;
  /** The field's name, for screen readers. Default `Command`. */
  readonly label?: string;
}

/** What a command bar shows, and the props that make your own elements work as one. */
export interface CommandBarState<State = unknown> extends Scene {
  /** The model, for `send` and `setDraft`. */
  readonly prompt: Prompt<State>;
  /** Text for an element with `role="status"`. */
  readonly announcement: string;
  /** For an `<input>` or a `<textarea>`. Give it no `value`: the hook keeps its text. */
  readonly inputProps: AriaProps &
    TextFieldProps & {
      readonly type: 'text' | 'password';
      readonly readOnly: boolean;
      readonly autoComplete: string;
      readonly autoCapitalize: string;
      readonly autoCorrect: string | undefined;
      readonly spellCheck: boolean;
      readonly enterKeyHint: 'send';
      onKeyDown(event: KeyboardEvent<TextField>): void;
    };
  /** For the list of `menu.items`. Draw it only while there are some. */
  readonly menuProps: AriaProps & { onMouseDown(event: MouseEvent): void };
  optionProps(index: number): AriaProps & { onClick(): void };
  /** For the element that shows `hint`. */
  readonly hintProps: { readonly id: string };
}

/** The state of a command bar, with no markup. It takes the session's output and questions while it is mounted. */
export function useCommandBar<State>(
  session: Session<State>,
  options: CommandBarOptions<State> = {},
): CommandBarState<State> {
  const { history, keys, status, highlight, scrollback = 1000, label = 'Command' } = options;
  // An option that is written in place is new at each render, and must not cost the output.
  const connection = useMemo(() => connect(session, { history, status, highlight, scrollback }), [session]);
  const { prompt, subscribe, getScene } = connection;
  const scene = useSyncExternalStore(subscribe, getScene, getScene);
  useKeys(prompt, keys);
  useEffect(() => connection.attach(), [connection]);

  const id = useId();
  const textField = useTextField(prompt);
  const { field } = scene;
  const isProse = !field.hasSecret && !field.before.concat(field.after).some(({ tone }) => tone);
  return {
    ...scene,
    prompt,
    announcement: announcementOf(scene),
    inputProps: {
      ...fieldAria(id, scene, label),
      ...textField,
      type: field.hasSecret ? 'password' : 'text',
      readOnly: scene.ended,
      autoComplete: 'off',
      autoCapitalize: 'none',
      autoCorrect: isProse ? undefined : 'off',
      spellCheck: isProse,
      enterKeyHint: 'send',
      onKeyDown(event) {
        if (scene.ended) return;
        // The browser reports a move of the caret late, and the key may depend on it.
        textField.onSelect(event);
        const keystroke = keystrokeOf(event, prompt, keys);
        if (!keystroke) return;
        event.preventDefault();
        // A dialog around the bar must not close on the Escape that closes the menu.
        event.stopPropagation();
        prompt.press([keystroke]);
      },
    },
    // The focus stays in the field, and a phone's keyboard stays up.
    menuProps: { ...menuAria(id, scene), onMouseDown: (event) => event.preventDefault() },
    optionProps: (index) => ({
      ...optionAria(id, scene, index),
      onClick: () => prompt.send({ action: 'choose', index }),
    }),
    hintProps: { id: hintId(id) },
  };
}
