import type { Highlighter } from '@virgule/format/data';
import { createPrompt, type Prompt, type PromptOptions, type Snapshot } from '@virgule/prompt';
import type { Session } from '@virgule/store';
import { type OutputEntry, Transcript } from './transcript.js';
import { createView } from './view.js';

/** How long, in milliseconds, changes from running work are gathered before they are drawn. */
const frame = 30;

/** All that there is to draw. */
export interface Scene extends Snapshot {
  readonly output: readonly OutputEntry[];
  /** Whether the session has been told to end, as by `/exit`. */
  readonly ended: boolean;
}

/** A prompt and its output, in the shape that `useSyncExternalStore` takes. */
export interface Connection<State> {
  readonly prompt: Prompt<State>;
  subscribe(listener: () => void): () => void;
  getScene(): Scene;
  /** Takes the session's output and questions until the result is called. */
  attach(): () => void;
}

interface ConnectionOptions extends Pick<PromptOptions, 'history' | 'status'> {
  readonly scrollback: number;
  readonly highlight: Highlighter | undefined;
}

/** Nothing touches the session until `attach`, so React may make a connection and throw it away. */
export function connect<State>(
  session: Session<State>,
  { scrollback, highlight, ...options }: ConnectionOptions,
): Connection<State> {
  const prompt = createPrompt(session, options);
  const transcript = new Transcript(scrollback, publishSoon);
  const listeners = new Set<() => void>();
  const read = (): Scene => ({
    ...prompt.getSnapshot(),
    output: transcript.entries,
    ended: session.signal.aborted,
  });
  let scene: Scene | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function publish(): void {
    clearTimeout(timer);
    timer = undefined;
    scene = undefined;
    for (const listener of listeners) listener();
  }

  function publishSoon(): void {
    timer ??= setTimeout(publish, frame);
  }

  prompt.subscribe((cause) => (cause === 'user' ? publish() : publishSoon()));
  return {
    prompt,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    getScene: () => (scene ??= read()),
    attach() {
      const detach = prompt.attach(createView(transcript, highlight));
      session.signal.addEventListener('abort', publish);
      return () => {
        session.signal.removeEventListener('abort', publish);
        detach();
      };
    },
  };
}
