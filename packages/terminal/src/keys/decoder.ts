// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys arrive as control characters
import { modifierBits, nameCharacter, nameSequence, withModifiers } from './key-name.js';

/** Something that a terminal sent. A `report` is a sequence that is not a key, without its `ESC [`. */
export type Input =
  | { readonly type: 'key'; readonly name: string }
  | { readonly type: 'text' | 'paste' | 'report'; readonly text: string };

const pasteEnd = '\x1b[201~';
const longestSequence = 64;
const printable = /[^\x00-\x1f\x7f]+/y;
const sequence = /^\x1b(\x1b?)(?:\[\[([A-E])|\[([0-?]*)([$@-Z\\-~])|O(\d*)([A-Za-z]))/;
const sequenceStart = /^\x1b\x1b?(?:\[\[|\[[0-?]*|O\d*|[\ud800-\udbff])?$/;

function key(name: string): Input {
  if (name === 'space') return { type: 'text', text: ' ' };
  return [...name].length === 1 ? { type: 'text', text: name } : { type: 'key', name };
}

function read([, doubled, linuxKey, parameters, final, ss3Bits, ss3]: RegExpExecArray): Input {
  const bits = doubled ? modifierBits.alt : 0;
  if (linuxKey) return key(withModifiers(`f${linuxKey.charCodeAt(0) - 64}`, bits));
  if (ss3 === 'M') return key(withModifiers('enter', bits));
  const name = ss3
    ? nameSequence(
        `1;${/[a-d]/.test(ss3) ? 5 : ss3Bits}`,
        ss3.replace(/[a-d]/, (c) => c.toUpperCase()),
        bits,
      )
    : nameSequence(parameters ?? '', final ?? '', bits);
  return name ? key(name) : { type: 'report', text: ss3 ? '' : `${parameters}${final}` };
}

/** Turns what a terminal sends into keys, text and pastes, wherever the reads were split. */
export class KeyDecoder {
  #rest = '';
  #paste: string[] | undefined;
  #stalled = false;

  /** What the decoder is in the middle of. Only a pause tells the Escape key from the start of a sequence. */
  get pending(): 'escape' | 'sequence' | undefined {
    if (this.#paste) return 'sequence';
    if (this.#rest === '') return undefined;
    return this.#rest.endsWith('\x1b') ? 'escape' : 'sequence';
  }

  push(chunk: string): Input[] {
    // Ctrl+C is the way out of a paste whose end never comes.
    const escapes = this.#stalled && chunk === '\x03';
    const data = escapes ? this.#rest + pasteEnd : this.#rest + chunk;
    this.#rest = '';
    this.#stalled = false;
    const inputs: Input[] = [];
    for (let at = 0; at < data.length; ) {
      at = this.#paste ? this.#readPaste(this.#paste, data, at, inputs) : this.#readKey(data, at, inputs);
    }
    return inputs;
  }

  /** Says that input has paused, so that what is pending stands for itself. */
  flush(): Input[] {
    this.#stalled = this.#paste !== undefined;
    if (this.#stalled) return [];
    const rest = this.#rest;
    this.#rest = '';
    if (/^\x1b[[O]$/.test(rest)) return [key(nameCharacter(rest.slice(1), modifierBits.alt))];
    return /^\x1b+$/.test(rest) ? [...rest].map(() => key('escape')) : [];
  }

  #readPaste(pieces: string[], data: string, at: number, inputs: Input[]): number {
    const end = data.indexOf(pasteEnd, at);
    if (end === -1) {
      const kept = Math.max(at, data.length - pasteEnd.length + 1);
      pieces.push(data.slice(at, kept));
      this.#rest = data.slice(kept);
      return data.length;
    }
    inputs.push({ type: 'paste', text: (pieces.join('') + data.slice(at, end)).replace(/\r\n?/g, '\n') });
    this.#paste = undefined;
    return end + pasteEnd.length;
  }

  #readKey(data: string, at: number, inputs: Input[]): number {
    printable.lastIndex = at;
    const text = printable.exec(data)?.[0];
    if (text) {
      inputs.push({ type: 'text', text });
      return at + text.length;
    }
    if (data[at] !== '\x1b') {
      inputs.push(key(nameCharacter(data.charAt(at), 0)));
      return at + 1;
    }
    const ahead = data.slice(at, at + longestSequence);
    const match = sequence.exec(ahead);
    if (match) {
      const input = read(match);
      if (match[1] && input.type === 'report') inputs.push(key('escape'));
      if (input.type === 'report' && input.text === '200~') this.#paste = [];
      else inputs.push(input);
      return at + match[0].length;
    }
    if (ahead.length < longestSequence && sequenceStart.test(ahead)) {
      this.#rest = ahead;
      return data.length;
    }
    const next = String.fromCodePoint(ahead.codePointAt(1) ?? 0);
    // Escape and then Ctrl+C is someone trying to get out, not a shortcut.
    const alone = next === '\x1b' || next === '\x03';
    inputs.push(key(alone ? 'escape' : nameCharacter(next, modifierBits.alt)));
    return at + 1 + (alone ? 0 : next.length);
  }
}
