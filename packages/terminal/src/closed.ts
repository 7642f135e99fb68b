import type { Session } from '@virgule/store';

/** Waits until a session is told to end, and then until it has closed. */
export async function closed(session: Session): Promise<void> {
  const { signal } = session;
  if (!signal.aborted)
    await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
  await session.close();
}
