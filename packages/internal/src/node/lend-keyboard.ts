import { leaveInterruptsTo } from './signals.js';

type Listener = (...values: unknown[]) => void;

/** Ink reads on `readable`, and Node's line editor on `keypress`. */
const readingEvents = ['readable', 'keypress'];

/** Stops whatever reads a terminal in this process while `callback` runs, so that a child gets every key. */
export function lendKeyboard<T>(stdin: NodeJS.ReadStream, callback: () => T | PromiseLike<T>): Promise<T> {
  const { isRaw, readableFlowing } = stdin;
  const listeners = readingEvents.flatMap((event) =>
    stdin.rawListeners(event).map((listener) => [event, listener as Listener] as const),
  );
  const lend = async (): Promise<T> => {
    for (const [event, listener] of listeners) stdin.off(event, listener);
    // A stream notices that its listeners have gone, and then that it is paused, a tick later each.
    await new Promise(setImmediate);
    stdin.pause();
    await new Promise(setImmediate);
    if (isRaw) stdin.setRawMode(false);
    return callback();
  };
  return leaveInterruptsTo(lend).finally(() => {
    if (isRaw) stdin.setRawMode(true);
    for (const [event, listener] of listeners) stdin.on(event, listener);
    if (readableFlowing) stdin.resume();
    // An Ink app that the callback ran has let go of the stream, so that it would not keep the process alive.
    stdin.ref?.();
  });
}
