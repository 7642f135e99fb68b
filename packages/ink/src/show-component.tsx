import { type ContextUi, createStore, failure } from '@virgule/store';
import type { ComponentType, ReactNode } from 'react';
import { Boundary } from './boundary.js';
import { type ComponentHost, extensionName, inkIsMissing } from './context.js';
import { needsTerminal } from './needs-terminal.js';
import { createRenderer } from './renderer.js';

/** What a component that a command shows is given. */
export interface AnswerProps<Answer = unknown> {
  /** Takes the component away, and gives the command its answer. */
  readonly done: (answer: Answer) => void;
  /** Cancels the command, as Ctrl+C does. */
  readonly cancel: () => void;
}

type HostUi = Pick<ContextUi, 'extension' | 'handOver' | 'size'>;

const hostOf = (ui: HostUi): ComponentHost | undefined =>
  ui.extension(extensionName) as ComponentHost | undefined;

/** In a one-shot run, or at a prompt that Ink does not draw, the component gets a renderer of its own for a while. */
async function showAlone(element: ReactNode, signal: AbortSignal): Promise<void> {
  const session = createStore({ name: 'component', commands: [] }).session();
  const started = new Promise((resolve) => session.on('start', resolve));
  const running = createRenderer({ banner: false, app: () => null }).run(session);
  await Promise.race([started, running]);
  const host = hostOf(session.ui);
  try {
    if (!host) throw inkIsMissing();
    await host.show(element, signal);
  } finally {
    await session.close();
    await running;
  }
}

function show(ui: HostUi, element: ReactNode, signal: AbortSignal): Promise<void> {
  const host = hostOf(ui);
  if (host) return host.show(element, signal);
  if (ui.size && globalThis.process?.stdin.isTTY) return ui.handOver(() => showAlone(element, signal));
  throw needsTerminal('showComponent');
}

/**
 * Shows an interactive Ink component in place of the prompt, and waits until it calls `done`. If the user presses
 * Ctrl+C, the command is cancelled; if the component throws, so does this. With no terminal it fails.
 */
export async function showComponent<Answer = unknown>(
  ctx: { readonly ui: HostUi; readonly signal: AbortSignal },
  Component: ComponentType<AnswerProps<Answer>>,
): Promise<Answer> {
  const shown = new AbortController();
  let outcome: { readonly answer: Answer } | { readonly thrown: unknown } | undefined;
  const finish = (result?: typeof outcome): void => {
    if (!shown.signal.aborted) outcome = result;
    shown.abort();
  };
  const cancel = (): void => finish();
  const element = (
    // A key of its own keeps it from taking over the state of the component that was shown before it.
    <Boundary key={crypto.randomUUID()} onError={(thrown) => finish({ thrown })}>
      <Component done={(answer) => finish({ answer })} cancel={cancel} />
    </Boundary>
  );
  ctx.signal.addEventListener('abort', cancel);
  try {
    if (!ctx.signal.aborted) await show(ctx.ui, element, shown.signal);
  } finally {
    ctx.signal.removeEventListener('abort', cancel);
  }
  if (!outcome) throw failure('Cancelled.', { code: 'cancelled' });
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.answer;
}
