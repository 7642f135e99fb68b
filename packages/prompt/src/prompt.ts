import type { History, Session, Status } from '@virgule/store';
import type { Action, Intent } from './keys/actions.js';
import type { Keystroke } from './keys/keystroke.js';
import type { Dialog, Snapshot } from './snapshot.js';
import type { PromptView } from './view.js';

/** An action, a line to run, or a function, which runs at once and gives `false` if it does not apply. */
export type KeyBinding<State = unknown> =
  Action | { readonly run: string } | ((prompt: Prompt<State>) => unknown);

/**
 * Changes to the keys. A name is such as `ctrl+t`, `f1`, or `ctrl+x ctrl+e` for one key after another.
 * It is given a binding, a list of which the first that applies is taken, or `null` to do nothing.
 */
export type Keys<State = unknown> = Readonly<
  Record<string, KeyBinding<State> | readonly KeyBinding<State>[] | null>
>;

/** Whose keys edit the line. */
export type Editing = 'emacs' | 'vi';

/** How a prompt behaves. */
export interface PromptOptions<State = unknown> {
  readonly history?: History | undefined;
  readonly keys?: Keys<State> | undefined;
  /** With `false`, `keys` are the only keys, as suits a view whose text field does its own editing. Give the two together. */
  readonly defaultKeys?: boolean | undefined;
  /** Default `emacs`. A function is asked again after each key and each command, so it can read a setting. */
  readonly editing?: Editing | ((session: Session<State>) => Editing) | undefined;
  /** `typing` (the default) opens the menu and suggests from history unasked; `tab` waits for Tab. */
  readonly menu?: 'typing' | 'tab' | undefined;
  /** The header and status line, until a handler changes them. */
  readonly status?: Status | undefined;
}

/** A prompt with no screen. A view subscribes to it, draws its snapshots, and sends it what the user does. */
export interface Prompt<State = unknown> {
  readonly session: Session<State>;
  /** Starts the session and sends its output to `view`, until the result is called. The draft outlasts that. */
  attach(view: PromptView): () => void;
  /** Calls `listener` after each change. Those that running `work` causes may come far faster than anyone can read. */
  subscribe(listener: (cause: 'user' | 'work') => void): () => void;
  /** The same object until something changes. */
  getSnapshot(): Snapshot;
  /** Changes the options that are given. */
  configure(options: PromptOptions<State>): void;

  /** Acts on keystrokes in order, as the key map says. */
  press(keystrokes: readonly Keystroke[]): void;
  /** Does what a key could, in its turn among the keystrokes. */
  send(intent: Intent | Action): void;
  /** Replaces the draft at once, in a way that can be undone. The cursor goes to its end by default. */
  setDraft(text: string, cursor?: number): void;
  /** Ends the session once the lines entered so far have run. */
  close(): void;
  /** Gives `dialog` the keys when its turn comes. It settles once `signal` aborts or the user cancels. */
  showDialog(dialog: Dialog, signal: AbortSignal): Promise<void>;

  /** Whether a key has a use just now. If not, a view can leave it to its surroundings: Tab then moves the focus. */
  usesKey(name: string): boolean;
  /** The first key that does an action, as people write it, such as `Ctrl+C`. */
  keyFor(action: Action): string | undefined;
}
