const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Gives the function to call on each change. From the first, `save` runs when the process exits or is told
 * to stop. A signal keeps the effect that it would have had: the app's own handlers decide, if it has any.
 * The listeners then stay, because removing one would swallow a signal that has arrived but not been handled.
 */
export function saveAtExit(save: () => void): () => void {
  let isListening = false;

  const listenFor = (signal: NodeJS.Signals): void => {
    process.prependListener(signal, function listener() {
      save();
      // It stands aside meanwhile, for handlers that end the process only if they are the last.
      process.off(signal, listener);
      if (process.listenerCount(signal) > 0) process.nextTick(listenFor, signal);
      else process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
    });
  };

  return () => {
    // A change made by another exit listener has no later chance.
    if (Reflect.get(process, '_exiting')) return save();
    if (isListening) return;
    isListening = true;
    if (process.getMaxListeners() > 0) process.setMaxListeners(process.getMaxListeners() + 1);
    process.on('exit', save);
    for (const signal of signals) listenFor(signal);
  };
}
