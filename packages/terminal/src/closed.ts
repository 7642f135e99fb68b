import type { Prompt } from '@virgule/prompt';

export async function aborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted)
    await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
}

/** Waits until a prompt's session is told to end, and then until it has closed. */
export async function closed(prompt: Pick<Prompt, 'session' | 'subscribe' | 'getSnapshot'>): Promise<void> {
  await aborted(prompt.session.signal);
  // A command that has called `ctx.exit()` may still be running, and closing would cancel it.
  await new Promise<void>((resolve) => {
    const check = (): void => {
      if (prompt.getSnapshot().busy) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = prompt.subscribe(check);
    check();
  });
  await prompt.session.close();
}
