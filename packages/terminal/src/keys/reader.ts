import { StringDecoder } from 'node:string_decoder';
import { type Input, KeyDecoder } from './decoder.js';

/** How long, in milliseconds, the rest of a sequence may take to arrive once it is more than an Escape. */
const sequenceTimeout = 700;

/** Decodes reads from a terminal as they come. */
export interface Reader {
  read(chunk: Buffer | string): void;
  /** Call it on turning raw mode on. It settles once what was typed before that has been read. */
  readTypedAhead(): Promise<void>;
  stop(): void;
}

/** Before raw mode, a terminal turns Enter into a line feed, which would otherwise mean Ctrl+J, and Ctrl+D into a zero. */
const uncook = (text: string): string => text.replaceAll('\n', '\r').replaceAll('\0', '\x04');

/** Makes a reader. It tells the Escape key by a pause of `escapeTimeout` milliseconds after it. */
export function createReader(receive: (inputs: readonly Input[]) => void, escapeTimeout = 50): Reader {
  const utf8 = new StringDecoder('utf8');
  const decoder = new KeyDecoder();
  let timer: NodeJS.Timeout | undefined;
  let lastLook: NodeJS.Immediate | undefined;
  let isCooked = false;
  let reads = 0;
  const stop = (): void => {
    clearTimeout(timer);
    clearImmediate(lastLook);
  };
  return {
    stop,
    read(chunk) {
      stop();
      reads++;
      const text = typeof chunk === 'string' ? chunk : utf8.write(chunk);
      const inputs = decoder.push(isCooked ? uncook(text) : text);
      if (decoder.pending) {
        // Timers run before reads, so a busy process looks once more for the rest.
        const flush = (): void => {
          lastLook = setImmediate(() => receive(decoder.flush()));
        };
        timer = setTimeout(flush, decoder.pending === 'escape' ? escapeTimeout : sequenceTimeout);
      }
      receive(inputs);
    },
    async readTypedAhead() {
      isCooked = true;
      await new Promise(setImmediate);
      // Some systems hand over one line in each turn of the event loop.
      for (let before = -1; before !== reads; ) {
        before = reads;
        await new Promise(setImmediate);
      }
      isCooked = false;
    },
  };
}
