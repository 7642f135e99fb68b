import { StringDecoder } from 'node:string_decoder';
import { type Input, KeyDecoder } from './decoder.js';

/** How long, in milliseconds, the rest of a sequence may take to arrive. */
const patience = { escape: 50, sequence: 700 } as const;

/** Decodes reads from a terminal as they come, and tells the Escape key by the pause after it. */
export function createReader(receive: (inputs: readonly Input[]) => void): {
  read(chunk: Buffer | string): void;
  stop(): void;
} {
  const utf8 = new StringDecoder('utf8');
  const decoder = new KeyDecoder();
  let timer: NodeJS.Timeout | undefined;
  let lastLook: NodeJS.Immediate | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    clearImmediate(lastLook);
  };
  return {
    stop,
    read(chunk) {
      stop();
      const inputs = decoder.push(typeof chunk === 'string' ? chunk : utf8.write(chunk));
      if (decoder.pending) {
        // Timers run before reads, so a busy process looks once more for the rest.
        timer = setTimeout(() => {
          lastLook = setImmediate(() => receive(decoder.flush()));
        }, patience[decoder.pending]);
      }
      receive(inputs);
    },
  };
}
