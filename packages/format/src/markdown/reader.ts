import { Outline } from './outline.js';
import { Parser } from './parser.js';
import { Splitter } from './splitter.js';
import type { MarkdownNode } from './tree.js';

/** Reads Markdown that arrives in pieces. Wherever the pieces are cut, the finished blocks are the same. */
export interface MarkdownReader {
  /** Gives the blocks that the text finishes. */
  write(text: string): MarkdownNode[];
  /** What is not finished, as it stands. `length` bounds the cost: only about that many of its last characters are read. */
  unfinished(length?: number): MarkdownNode[];
  /** How many characters are not finished. */
  readonly unfinishedLength: number;
  /** Gives the rest. What is written afterwards is a new document. */
  end(): MarkdownNode[];
}

/** A reader of GitHub's dialect, whose cost is linear in the text. */
export function createMarkdownReader(): MarkdownReader {
  let splitter = new Splitter();
  let parser = new Parser();
  return {
    write(text) {
      const nodes: MarkdownNode[] = [];
      for (const part of splitter.write(text)) for (const node of parser.parse(part)) nodes.push(node);
      return nodes;
    },
    // Half of a character is left out.
    unfinished: (length = Infinity) =>
      parser.preview(new Outline(splitter.tail(length).replace(/[\ud800-\udbff]$/, ''))),
    get unfinishedLength() {
      return splitter.length;
    },
    end() {
      const nodes = parser.parse(new Outline(splitter.tail(Infinity)));
      splitter = new Splitter();
      parser = new Parser();
      return nodes;
    },
  };
}

/** The blocks of a whole text. */
export function readMarkdown(text: string): MarkdownNode[] {
  const reader = createMarkdownReader();
  return reader.write(text).concat(reader.end());
}
