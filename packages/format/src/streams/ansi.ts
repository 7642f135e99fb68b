import { usableWidth } from '../cells/wrap.js';
import { sanitize } from '../text/sanitize.js';
import { attributesOf, codeOf, withAttribute } from '../text/sgr.js';
import { applyStyle, type Style, styleOf } from '../text/style.js';
import type { StreamFormatOptions, StreamFormatter } from './formatter.js';
import { OpenLine } from './open-line.js';

/**
 * What is obeyed: colours, erase-line, and the two ways back to the first column. `ESC ( B` is how `tput sgr0` starts
 * its reset, and does nothing.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const obeyed = /\x1b\[([\d;:]{0,128})m|\x1b\[([012]?)K|(\r|\x1b\[[01]?G)|\x1b\(B/g;
/** The start of one of those, or the first half of a character, at the end of a piece. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const cutShort = /(?:\x1b(?:\[[\d;:]{0,128}|\()?|[\ud800-\udbff])$/;
const longestCut = 130;
/** The attribute that hides text. It is not kept. */
const conceal = 8;

/** A program's output: its colours are kept, its current line can be redrawn, and no line is wrapped. */
export function createAnsiFormatter({ theme, tone, width }: StreamFormatOptions): StreamFormatter {
  const base = tone && theme?.[tone];
  const line = new OpenLine();
  let held = '';
  let attributes: readonly string[] = [];
  let style: Style | undefined = base;

  function setAttributes(parameters: string): void {
    attributes = attributesOf(parameters)
      .filter((attribute) => codeOf(attribute) !== conceal)
      .reduce(withAttribute, attributes);
    const { open, close } = styleOf(attributes);
    style = { open: (base?.open ?? '') + open, close: close + (base?.close ?? '') };
    if (style.open === '') style = undefined;
  }

  /** Adds text with nothing to obey in it, and gives the lines that it ends. */
  function print(raw: string): string {
    const text = sanitize(raw);
    const first = text.indexOf('\n');
    line.write(first < 0 ? text : text.slice(0, first), style);
    if (first < 0) return '';
    const end = text.lastIndexOf('\n') + 1;
    const lines = line.take() + applyStyle(text.slice(first, end), style);
    line.write(text.slice(end), style);
    return lines;
  }

  function read(text: string): string {
    let lines = '';
    let from = 0;
    for (const { 0: sequence, 1: parameters, 2: erase, 3: toStart, index } of text.matchAll(obeyed)) {
      lines += print(text.slice(from, index));
      from = index + sequence.length;
      if (parameters !== undefined && theme) setAttributes(parameters);
      if (toStart) line.carriageReturn();
      if (erase !== undefined && erase !== '1') line.eraseRight();
      if (erase === '1' || erase === '2') line.eraseLeft();
    }
    return lines + print(text.slice(from));
  }

  return {
    write(piece) {
      const text = held + piece;
      held = cutShort.exec(text.slice(-longestCut))?.[0] ?? '';
      return read(text.slice(0, text.length - held.length));
    },
    unfinished: (rows) => line.lastRows(rows, usableWidth(width())),
    end() {
      print(held);
      held = '';
      attributes = [];
      style = base;
      const rest = line.take();
      return rest && `${rest}\n`;
    },
  };
}
