import { onShutdownSignal } from '@virgule/internal/node';

/**
 * Gives the function to call on each change. From the first, `save` runs when the process exits or is told
 * to stop. The listeners then stay, because removing one would swallow a signal that has arrived but not been handled.
 */
export function saveAtExit(save: () => void): () => void {
  let isListening = false;
  return () => {
    // A change made by another exit listener has no later chance.
    if (Reflect.get(process, '_exiting')) return save();
    if (isListening) return;
    isListening = true;
    if (process.getMaxListeners() > 0) process.setMaxListeners(process.getMaxListeners() + 1);
    process.on('exit', save);
    onShutdownSignal(() => void save());
  };
}
