import type { Prompt, Snapshot } from '@virgule/prompt';
import type { Session } from '@virgule/store';
import { useMemo } from 'react';
import { useLiveFrame } from './context.js';

/** The prompt as it is now, and the actions that change it. */
export interface ShellState<State = unknown> extends Snapshot, Pick<Prompt, 'setDraft' | 'send'> {
  readonly session: Session<State>;
  /** Enters the draft, or else a line of your own, which leaves the draft alone. */
  submit(line?: string): void;
  /** Cancels the running command. */
  cancel(): void;
}

/** Gives a component the state of the shell that it is in. It renders again on each change, and when a command ends. */
export function useShell<State = unknown>(): ShellState<State> {
  const { stage, scene } = useLiveFrame('useShell');
  const { session, setDraft, send } = stage.prompt;
  // They stay the same, so that an effect can depend on them.
  const actions = useMemo(
    () => ({
      submit: (line?: string) => send(line === undefined ? 'submit' : { action: 'run', text: line }),
      cancel: () => send('cancel-command'),
    }),
    [send],
  );
  return { ...scene.snapshot, session: session as Session<State>, setDraft, send, ...actions };
}
