import type { Token } from 'marked';
import { isBlank, type Nesting, nestingAfter, ruleOrUnderline } from './nesting.js';
import { Outline, plainLine } from './outline.js';

/** A line that starts so, after an empty one, belongs to no list and to no indented code. */
const atMargin = /^(?:[^\s\d*+-]|[*+-]\S)/;
const heading = /^ {0,3}#{1,6}(?:[ \t]|$)/;
const quote = /^ {0,3}>/;
const indentedCode = /^(?: {4}| {0,3}\t)/;

/** Looking for an end that is not there may cost this many times the text, and this much besides. */
const wasteFactor = 4;
const wasteAllowance = 16_384;

function goesOnAfterEmptyLine(token: Token | undefined): boolean {
  return token?.type === 'list' || (token?.type === 'code' && token.codeBlockStyle === 'indented');
}

/**
 * Splits Markdown, as it arrives, into parts that can be parsed apart. The parts depend on the text alone, never on
 * its pieces. A line's look says where a block may end, and marked is asked whether it does.
 */
export class Splitter {
  /** The whole lines of the open part, each with what was open before it. */
  #lines: { readonly text: string; readonly nesting: Nesting }[] = [];
  /** The pieces of the line that has not ended. */
  #pieces: string[] = [];
  #nesting: Nesting = [];
  #length = 0;
  /** The characters parsed in vain since the last split. Bounding them keeps the cost linear. */
  #wasted = 0;
  #isStartSeen = false;
  #isAfterCarriageReturn = false;
  #parts: Outline[] = [];

  /** Gives the parts that the text completes. */
  write(text: string): Outline[] {
    if (text === '') return [];
    const rest = this.#isAfterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#isAfterCarriageReturn = text.endsWith('\r');
    rest.split(/\r\n?|\n/).forEach((piece, index) => {
      if (index > 0) this.#endLine();
      if (piece !== '') this.#extendLine(piece);
    });
    return this.#parts.splice(0);
  }

  /** The characters in the open part. */
  get length(): number {
    return this.#length;
  }

  /** The open part, or its last `length` characters or so after the lines that opened what they are inside. */
  tail(length: number): string {
    // The start moves in steps, so that most calls lay the text out alike.
    const hidden = Math.max(0, this.#length - length);
    let wanted = this.#length - (hidden > 0 ? hidden - (hidden % Math.ceil(length / 2)) : 0);
    let text = '';
    for (let index = this.#pieces.length - 1; index >= 0 && wanted > 0; index--) {
      const piece = this.#pieces[index]?.slice(-wanted) ?? '';
      text = piece + text;
      wanted -= piece.length;
    }
    let nesting = this.#nesting;
    for (let index = this.#lines.length - 1; wanted > 0; index--) {
      const line = this.#lines[index];
      if (!line) break;
      text = `${line.text.slice(-(wanted + length))}\n${text}`;
      wanted -= line.text.length + 1;
      nesting = line.nesting;
    }
    return nesting.map(({ source }) => source).join('') + text;
  }

  #extendLine(piece: string): void {
    this.#pieces.push(piece);
    this.#length += piece.length;
    if (this.#isStartSeen) return;
    const start = this.#pieces.join('');
    if (start.length >= 2) this.#seeStart(start);
  }

  /** A list ends as soon as the next paragraph starts, since that may be one very long line. */
  #seeStart(start: string): void {
    this.#isStartSeen = true;
    const previous = this.#lines.at(-1);
    const isInOuterFence = this.#nesting[0]?.kind === 'fence';
    if (previous && isBlank(previous.text) && !isInOuterFence && atMargin.test(start))
      this.#splitBefore(plainLine);
  }

  #endLine(): void {
    const line = this.#pieces.join('');
    const before = this.#nesting;
    const after = nestingAfter(before, line, this.#lines.at(-1)?.text ?? '');
    if (this.#mayStartBlock(line, after)) this.#splitBefore(line);

    this.#pieces = [];
    this.#isStartSeen = false;
    if (this.#lines.length === 0 && isBlank(line)) {
      this.#length = 0;
      return;
    }
    this.#lines.push({ text: line, nesting: this.#nesting });
    this.#length++;
    this.#nesting = after;

    const mayEndBlock = isBlank(line) || heading.test(line) || ruleOrUnderline.test(line) || before[0]?.fence;
    const isCode = indentedCode.test(this.#lines[0]?.text ?? '');
    if (mayEndBlock && after.length === 0 && !isCode && !quote.test(line))
      this.#splitBefore(plainLine, { forAnyLine: true });
  }

  #mayStartBlock(line: string, after: Nesting): boolean {
    const previous = this.#lines.at(-1)?.text;
    const [outerBefore] = this.#nesting;
    const [outerAfter] = after;
    if (previous === undefined || isBlank(line) || indentedCode.test(line)) return false;
    if (outerBefore?.fence) return false;
    if (quote.test(line))
      return !quote.test(this.#lines[0]?.text ?? '') && (!outerBefore || line.startsWith('>'));
    if (outerAfter) return outerAfter.kind !== outerBefore?.kind && outerAfter.kind !== 'table';
    return isBlank(previous) || heading.test(line) || ruleOrUnderline.test(line);
  }

  /** Ends the open part if `line` would start a block of its own; with `forAnyLine`, only if any other would too. */
  #splitBefore(line: string, { forAnyLine = false } = {}): void {
    const linesLength = this.#length - this.#pieces.reduce((sum, piece) => sum + piece.length, 0);
    if (this.#wasted > linesLength * wasteFactor + wasteAllowance) return;
    const source = this.#lines.map(({ text }) => `${text}\n`).join('');
    const part = Outline.endingBefore(source, line);
    if (!part || (forAnyLine && goesOnAfterEmptyLine(part.lastBlock))) {
      this.#wasted += source.length;
      return;
    }
    this.#parts.push(part);
    this.#lines = [];
    this.#nesting = [];
    this.#length -= source.length;
    this.#wasted = 0;
  }
}
