const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal that ends a process unless something listens for it. */
export type ShutdownSignal = (typeof signals)[number];

/** What a handler is told beside the signal. */
interface Circumstances {
  /** The program has a listener of its own, so the signal will not end the process. */
  readonly isCaught: boolean;
  /** An earlier signal is still being waited on, so this one will not wait. */
  readonly isRepeat: boolean;
}

/** Gives `handled` to keep the process alive, or a promise that the end of the process waits for. */
type Handler = (
  signal: ShutdownSignal,
  circumstances: Circumstances,
) => 'handled' | Promise<unknown> | undefined;

/** One for the process. Each package has its own copy of this code, so they find it under a shared symbol. */
interface Registry {
  readonly handlers: Set<Handler>;
  readonly listeners: Record<ShutdownSignal, () => void>;
  /** How many callers have left Ctrl+C to a child. */
  lenders: number;
  /** When the last of them finished, by `performance.now()`. */
  loanEndedAt: number;
  isEnding: boolean;
}

const registryKey = Symbol.for('virgule.signals');
/** How long after a child's end its Ctrl+C may still be heard, in milliseconds. */
const latestInterrupt = 1000;

/** Ink listens through the package signal-exit, which only ends the process when no other listener is left. */
function countSignalExitListeners(): number {
  const version3 = Reflect.get(process, '__signal_exit_emitter__');
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'));
  return (version3?.count ?? 0) + (version4?.count ?? 0);
}

function listen({ listeners }: Registry, signal: ShutdownSignal): void {
  // First in line, so that it can count listeners that remove themselves.
  process.off(signal, listeners[signal]).prependListener(signal, listeners[signal]);
}

function raise(registry: Registry, signal: ShutdownSignal): void {
  process.off(signal, registry.listeners[signal]);
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}

/**
 * Any thread may take a signal, so on a busy machine the child's end can be heard before the Ctrl+C that caused it.
 * By then a prompt is back in raw mode, in which the key sends no signal of its own.
 */
function isInterruptForChild({ lenders, loanEndedAt }: Registry): boolean {
  return lenders > 0 || (performance.now() - loanEndedAt < latestInterrupt && process.stdin.isRaw === true);
}

function dispatch(registry: Registry, signal: ShutdownSignal): void {
  if (signal === 'SIGINT' && isInterruptForChild(registry)) return;
  // A closed terminal often sends two, one from the kernel and one from the shell. Nobody is losing patience.
  if (signal === 'SIGHUP' && registry.isEnding) return;
  const isCaught = process.listenerCount(signal) - countSignalExitListeners() > 1;
  const isRepeat = registry.isEnding;
  const results = [...registry.handlers].map((handler) => handler(signal, { isCaught, isRepeat }));
  if (results.includes('handled')) return;
  const waits = results.filter((result) => result !== undefined);
  if (isCaught && waits.length > 0) return;
  if (isCaught) {
    // It stands aside meanwhile, for listeners that end the process only if they are the last.
    process.off(signal, registry.listeners[signal]);
    process.nextTick(() => registry.handlers.size > 0 && listen(registry, signal));
  } else if (isRepeat || waits.length === 0) raise(registry, signal);
  else {
    registry.isEnding = true;
    void Promise.allSettled(waits).then(() => raise(registry, signal));
  }
}

function findRegistry(): Registry {
  const found: Registry | undefined = Reflect.get(process, registryKey);
  if (found) return found;
  const listenerFor = (signal: ShutdownSignal) => () => dispatch(registry, signal);
  const registry: Registry = {
    handlers: new Set(),
    listeners: {
      SIGINT: listenerFor('SIGINT'),
      SIGTERM: listenerFor('SIGTERM'),
      SIGHUP: listenerFor('SIGHUP'),
    },
    lenders: 0,
    loanEndedAt: -Infinity,
    isEnding: false,
  };
  Object.defineProperty(process, registryKey, { value: registry });
  return registry;
}

/**
 * Calls `handler` on SIGINT, SIGTERM and SIGHUP, until the result is called. The signal then keeps the effect that it
 * would have had: it ends the process, unless a handler has handled it or the program listens for it.
 */
export function onShutdownSignal(handler: Handler): () => void {
  const registry = findRegistry();
  if (registry.handlers.size === 0) for (const signal of signals) listen(registry, signal);
  registry.handlers.add(handler);
  return () => {
    registry.handlers.delete(handler);
    if (registry.handlers.size === 0)
      for (const signal of signals) process.off(signal, registry.listeners[signal]);
  };
}

/** Runs a callback that gives the terminal to a child. Ctrl+C reaches both processes, and this one ignores it. */
export async function leaveInterruptsTo<T>(callback: () => T | PromiseLike<T>): Promise<T> {
  const registry = findRegistry();
  const stop = onShutdownSignal(() => undefined);
  registry.lenders++;
  try {
    return await callback();
  } finally {
    // A signal that came during `spawnSync` is only heard once the event loop has gone round.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    registry.lenders--;
    registry.loanEndedAt = performance.now();
    stop();
  }
}
