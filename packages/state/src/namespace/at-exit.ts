import { onShutdownSignal } from '@virgule/internal/node';

/**
 * Gives the function to call on each change. From the first, `save` runs when the process exits or is told
 * to stop. The listeners then stay, because removing one would swallow a signal that has arrived but not been handled.
 * If `save` says at the exit that it failed, the process does not end with success: the app has no later chance to see to that.
 */
export function saveAtExit(save: () => boolean): () => void {
  let isListening = false;
  const saveLast = (): void => {
    if (!save()) process.exitCode ||= 1;
  };
  return () => {
    // A change made by another exit listener has no later chance.
    if (Reflect.get(process, '_exiting')) return saveLast();
    if (isListening) return;
    isListening = true;
    if (process.getMaxListeners() > 0) process.setMaxListeners(process.getMaxListeners() + 1);
    process.on('exit', saveLast);
    onShutdownSignal(() => void save());
  };
}
