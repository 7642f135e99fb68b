// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys arrive as control characters
import type { Prompt } from '@virgule/prompt';
import { createReader, type Input, type Reader } from '@virgule/terminal/internal';
import { isKeptFromInk } from '../bridge/keys.js';

const focusKeyNames = new Map([
  ['\t', 'tab'],
  ['\x1b[9u', 'tab'],
  ['\x1b[Z', 'shift+tab'],
  ['\x1b[9;2u', 'shift+tab'],
  ['\x1b', 'escape'],
  ['\x1b[27u', 'escape'],
]);
/** Those keys, and the terminal's answer to the question of what it is. */
const notForInk = /(\t|\x1b\[(?:9u|Z|9;2u|27u|>[\d;]*c)|\x1b$)/;

/**
 * Listens in on an Ink app's reads, since Ink's own decoding joins and confuses keys. The app still hears every key,
 * except those for a command's component, and Tab and Escape when the prompt has a use for them, so that completing
 * does not move the focus.
 */
export class HostKeyboard {
  readonly reader: Reader;

  constructor(
    private readonly stdin: NodeJS.ReadStream,
    private readonly prompt: Prompt,
    receive: (inputs: readonly Input[]) => void,
    escapeTimeout: number | undefined,
  ) {
    this.reader = createReader(receive, escapeTimeout);
  }

  /** Listens until the result is called. */
  open(): () => void {
    const { stdin } = this;
    const { read } = stdin;
    let isOpen = true;
    const overheard: typeof read = (size) => {
      const chunk = read.call(stdin, size);
      return isOpen && chunk !== null ? this.#overhear(String(chunk)) : chunk;
    };
    stdin.read = overheard;
    return () => {
      isOpen = false;
      this.reader.stop();
      if (stdin.read === overheard) stdin.read = read;
    };
  }

  /** Gives the part of a read that is for Ink. */
  #overhear(chunk: string): string {
    const { prompt } = this;
    let forInk = '';
    for (const part of chunk.split(notForInk)) {
      if (part === '') continue;
      const name = focusKeyNames.get(part);
      const isKept = name
        ? isKeptFromInk(prompt, name)
        : part.startsWith('\x1b[>') || prompt.getSnapshot().dialog;
      if (!isKept) forInk += part;
      this.reader.read(part);
    }
    return forInk;
  }
}
