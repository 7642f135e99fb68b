// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys arrive as control characters
import type { Keystroke } from '@virgule/prompt';
import { modifierBits, nameCharacter, nameSequence, withModifiers } from './key-name.js';

/** Something that a terminal sent. A `report` is a sequence that is not a key, without its `ESC [`. */
export type Input = Keystroke | { readonly type: 'report'; readonly text: string };

const pasteEnd = '\x1b[201~';
const longestSequence = 64;
const printable = /[^\x00-\x1f\x7f]+/y;
/** rxvt ends some keys in `$`. Anywhere else that is an intermediate character, as in the reply to a query for a mode. */
const sequence =
  /^\x1b(\x1b?)(?:\[\[([A-E])|\[(\d+(?=\$)|[0-?]*[ -/]*)((?<=\[\d+)\$|[@-Z\\-~])|O(\d*)([A-Za-z]))/;
const sequenceStart = /^\x1b\x1b?(?:\[\[|\[[0-?]*[ -/]*|O\d*|[\ud800-\udbff])?$|^\x1b[\]P_]$/;
/** How the replies that are strings begin: to queries for a colour or the clipboard, a setting, or kitty's graphics. */
const replyStart = /^\x1b(?:\]\d|P[\d>!]|_G)/;
const anyControl = /[\x00-\x1f]/g;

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
  #isInReply = false;

  /** What the decoder is in the middle of. Only a pause tells the Escape key from the start of a sequence. */
  get pending(): 'escape' | 'sequence' | undefined {
    if (this.#paste || this.#isInReply) return 'sequence';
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
      if (this.#paste) at = this.#readPaste(this.#paste, data, at, inputs);
      else at = this.#isInReply ? this.#skipReply(data, at) : this.#readKey(data, at, inputs);
    }
    return inputs;
  }

  /** Says that input has paused, so that what is pending stands for itself. */
  flush(): Input[] {
    this.#stalled = this.#paste !== undefined;
    if (this.#stalled) return [];
    const rest = this.#rest;
    this.#rest = '';
    this.#isInReply = false;
    if (/^\x1b[[\]OP_]$/.test(rest)) return [key(nameCharacter(rest.slice(1), modifierBits.alt))];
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

  /** A reply ends in BEL or `ESC \`. Any other control character is a key that cuts it short. */
  #skipReply(data: string, at: number): number {
    anyControl.lastIndex = at;
    const end = anyControl.exec(data)?.index;
    if (end === undefined) return data.length;
    if (data.slice(end) === '\x1b') {
      this.#rest = '\x1b';
      return data.length;
    }
    this.#isInReply = false;
    const terminator = ['\x07', '\x1b\\'].find((text) => data.startsWith(text, end));
    return end + (terminator?.length ?? 0);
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
    if (replyStart.test(ahead)) {
      this.#isInReply = true;
      return at + 2;
    }
    const match = sequence.exec(ahead);
    const input = match && read(match);
    // `ESC O` before a letter that names no key is someone typing Escape and then O, as vi's users do.
    if (match && input && !(match[6] && input.type === 'report')) {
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
