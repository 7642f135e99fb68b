import type { Session } from '@virgule/store';

export async function aborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted)
    await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
}

/** Waits until a session is told to end, and then until it has closed. */
export async function closed(session: Pick<Session, 'signal' | 'close'>): Promise<void> {
  await aborted(session.signal);
  await session.close();
}
