import type { Token } from 'marked';
import { isBlank, type Nesting, nestingAfter, ruleOrUnderline } from './nesting.js';
import { Outline, plainLine } from './outline.js';

/** A line that starts so, after an empty one, belongs to no list and to no indented code. */
const atMargin = /^(?:[^\s\d*+-]|[*+-]\S)/;
/** How many characters `atMargin` needs. */
const startLength = 2;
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
  /** Those lines as one text. */
  #source = '';
  /** The pieces of the line that has not ended. */
  #pieces: string[] = [];
  /** Those pieces as one text. `tail` reads the pieces, since a slice of this would first copy all of it. */
  #line = '';
  #nesting: Nesting = [];
  /** The characters parsed in vain since the last split. Bounding them keeps the cost linear. */
  #wasted = 0;
  #isAfterCarriageReturn = false;
  #parts: Outline[] = [];

  /** Gives the parts that the text completes. */
  write(text: string): Outline[] {
    if (text === '') return [];
    let from = this.#isAfterCarriageReturn && text.startsWith('\n') ? 1 : 0;
    this.#isAfterCarriageReturn = text.endsWith('\r');
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    for (let end = lines.indexOf('\n', from); end >= 0; end = lines.indexOf('\n', from)) {
      this.#extendLine(lines.slice(from, end));
      this.#endLine();
      from = end + 1;
    }
    this.#extendLine(lines.slice(from));
    const parts = this.#parts;
    this.#parts = [];
    return parts;
  }

  /** The characters in the open part. */
  get length(): number {
    return this.#source.length + this.#line.length;
  }

  /** The open part, or its last `length` characters or so after the lines that opened what they are inside. */
  tail(length: number): string {
    // The start moves in steps, so that most calls lay the text out alike.
    const hidden = Math.max(0, this.length - length);
    let wanted = this.length - (hidden > 0 ? hidden - (hidden % Math.ceil(length / 2)) : 0);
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
    if (piece === '') return;
    const known = this.#line.length;
    this.#pieces.push(piece);
    this.#line += piece;
    if (known < startLength && this.#line.length >= startLength) this.#seeStart(this.#line);
  }

  /** A list ends as soon as the next paragraph starts, since that may be one very long line. */
  #seeStart(start: string): void {
    const previous = this.#lines.at(-1);
    const isInOuterFence = this.#nesting[0]?.kind === 'fence';
    if (previous && isBlank(previous.text) && !isInOuterFence && atMargin.test(start))
      this.#splitBefore(plainLine);
  }

  #endLine(): void {
    const line = this.#line;
    const before = this.#nesting;
    const after = nestingAfter(before, line, this.#lines.at(-1)?.text ?? '');
    if (this.#mayStartBlock(line, after)) this.#splitBefore(line);

    this.#pieces = [];
    this.#line = '';
    if (this.#lines.length === 0 && isBlank(line)) return;
    this.#lines.push({ text: line, nesting: this.#nesting });
    this.#source += `${line}\n`;
    this.#nesting = after;

    if (after.length === 0 && this.#mayEndBlock(line, before))
      this.#splitBefore(plainLine, { forAnyLine: true });
  }

  #mayEndBlock(line: string, before: Nesting): boolean {
    const looksLast = isBlank(line) || before[0]?.fence || heading.test(line) || ruleOrUnderline.test(line);
    return Boolean(looksLast) && !quote.test(line) && !indentedCode.test(this.#lines[0]?.text ?? '');
  }

  #mayStartBlock(line: string, after: Nesting): boolean {
    const previous = this.#lines.at(-1)?.text;
    const outerBefore = this.#nesting[0];
    const outerAfter = after[0];
    if (previous === undefined || isBlank(line) || indentedCode.test(line)) return false;
    if (outerBefore?.fence) return false;
    if (quote.test(line))
      return !quote.test(this.#lines[0]?.text ?? '') && (!outerBefore || line.startsWith('>'));
    if (outerAfter) return outerAfter.kind !== outerBefore?.kind && outerAfter.kind !== 'table';
    return isBlank(previous) || heading.test(line) || ruleOrUnderline.test(line);
  }

  /** Ends the open part if `line` would start a block of its own; with `forAnyLine`, only if any other would too. */
  #splitBefore(line: string, { forAnyLine = false } = {}): void {
    const source = this.#source;
    if (this.#wasted > source.length * wasteFactor + wasteAllowance) return;
    const part = Outline.endingBefore(source, line);
    if (!part || (forAnyLine && goesOnAfterEmptyLine(part.lastBlock))) {
      this.#wasted += source.length;
      return;
    }
    this.#parts.push(part);
    this.#lines = [];
    this.#nesting = [];
    this.#source = '';
    this.#wasted = 0;
  }
}
