import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import type { FileError } from '@virgule/files';
import { codePages, type Decoded, decodeAs, decodeLeniently } from '../encodings.js';
import type { Hit, Pattern } from './pattern.js';

/** What a file holds, or why it was not searched. `encoding` is the code page that was guessed, to find the hits. */
type Finding = { readonly hits: readonly Hit[]; readonly encoding?: string } | { readonly skipped: string };

const nothing: Finding = { hits: [] };

const hasUtf16Mark = (bytes: Buffer): boolean =>
  (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);

/** Four zero bytes in a row are in no text, UTF-16 included. */
const zeros = Buffer.alloc(4);

/** Searches files one at a time, synchronously and through one buffer, since most files are small. */
export class FileSearch {
  readonly #buffer = Buffer.allocUnsafe(2 ** 20);

  constructor(
    readonly pattern: Pattern,
    readonly options: { readonly mebibytes: number; readonly encoding: string | undefined },
  ) {}

  /** The first `most` matching lines of a file. */
  find(path: string, most: number): Finding {
    let bytes: Buffer | undefined;
    let decoded: Decoded;
    try {
      bytes = this.#read(path);
      if (!bytes) return { skipped: `larger than the file limit of ${this.options.mebibytes} MiB` };
      const isNarrow = !bytes.includes(0) && !hasUtf16Mark(bytes);
      if (isNarrow && !this.pattern.mayMatch(bytes)) return nothing;
      if (!isNarrow && bytes.includes(zeros)) return { skipped: 'binary' };
      decoded = decodeLeniently(bytes, path);
    } catch (error) {
      const { code } = error as FileError;
      return { skipped: { binary: 'binary', encoding: 'UTF-32' }[code] ?? `unreadable (${code})` };
    }
    return this.#findIn(bytes, decoded, most);
  }

  /** Gives nothing for a file past the limit, and only the start of a large one that is plainly binary. */
  #read(path: string): Buffer | undefined {
    const buffer = this.#buffer;
    const file = openSync(path, 'r');
    try {
      let length = 0;
      for (let count = 1; count > 0 && length < buffer.length; length += count) {
        count = readSync(file, buffer, length, buffer.length - length, null);
      }
      if (length < buffer.length || buffer.includes(zeros)) return buffer.subarray(0, length);
      if (fstatSync(file).size > this.options.mebibytes * 2 ** 20) return undefined;
      return Buffer.concat([buffer, readFileSync(file)]);
    } finally {
      closeSync(file);
    }
  }

  /** A file does not say which code page it is in, so the first in which the pattern is found is taken. */
  #findIn(bytes: Buffer, { text, kind }: Decoded, most: number): Finding {
    const { pattern, options } = this;
    if (kind !== 'unicode' && options.encoding) {
      return { hits: pattern.hitsIn(decodeAs(options.encoding, bytes), most) };
    }
    const hits = pattern.hitsIn(text, most);
    if (hits.length > 0 || kind === 'unicode' || !pattern.needsCodePage) return { hits };
    for (const encoding of codePages) {
      const guessed = pattern.hitsIn(decodeAs(encoding, bytes), most);
      if (guessed.length > 0) return { hits: guessed, encoding };
    }
    return nothing;
  }
}
