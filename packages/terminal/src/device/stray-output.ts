import { StringDecoder } from 'node:string_decoder';
import { createSanitizer } from '@virgule/format';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour sequences
const colour = /(\x1b\[[\d;]*m)/;

/** Makes the program's own text harmless but for its colours, which end with each piece. */
export function createColourKeeper(): (text: string) => string {
  const sanitizer = createSanitizer();
  return (text) => {
    const parts = text.split(colour);
    const kept = parts.map((part, index) => (index % 2 === 1 ? part : sanitizer.write(part))).join('');
    return parts.length === 1 ? kept : kept.replace(/\n?$/, '\x1b[0m$&');
  };
}

/** Hands whatever is written to a stream, by `console.log` for one, to `receive`, until the result is called. */
export function divert(stream: NodeJS.WriteStream, receive: (text: string) => void): () => void {
  const original = stream.write;
  const utf8 = new StringDecoder('utf8');
  const harmless = createColourKeeper();
  let active = true;
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    // Someone may have wrapped this function in turn, and still call it.
    if (!active) return Reflect.apply(original, stream, [chunk, ...rest]);
    receive(harmless(typeof chunk === 'string' ? chunk : utf8.write(chunk)));
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  stream.write = write;
  return () => {
    active = false;
    if (stream.write === write) stream.write = original;
  };
}
