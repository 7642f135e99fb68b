import type { Links } from 'marked';
import { nodesOf } from './from-tokens.js';
import type { Outline } from './outline.js';
import type { MarkdownNode } from './tree.js';

/**
 * Parses a document one part after another, and remembers its links' definitions.
 *
 * A part is final before the next is known, and `a[0]` cannot be told from a reference whose definition is still to
 * come. So such a reference stays as it was written, and its definition is shown where it stands, as a footnote.
 */
export class Parser {
  readonly #links: Links = Object.create(null);
  /** Labels that were used before they were defined. */
  readonly #footnotes = new Set<string>();
  /** The labels that the latest part uses or defines, and that no earlier part defined. */
  #unknown: string[] = [];
  readonly #watchedLinks = new Proxy(this.#links, {
    get: (links, label: string) => {
      if (!links[label]) this.#unknown.push(label);
      return links[label];
    },
  });

  /** Parses a part that is final. */
  parse(part: Outline): MarkdownNode[] {
    const nodes = this.#read(part);
    for (const label of this.#unknown) {
      if (this.#links[label]) this.#footnotes.delete(label);
      else this.#footnotes.add(label);
    }
    return nodes;
  }

  /** Parses a part that may yet change, and remembers nothing of it. */
  preview(part: Outline): MarkdownNode[] {
    const nodes = this.#read(part);
    for (const label of this.#unknown) delete this.#links[label];
    return nodes;
  }

  #read(part: Outline): MarkdownNode[] {
    this.#unknown = [];
    for (const [label, link] of Object.entries(part.definitions)) this.#watchedLinks[label] ??= link;
    const tokens = part.finish(this.#watchedLinks);
    return tokens ? nodesOf(tokens, this.#footnotes) : [{ type: 'html', text: part.source.trimEnd() }];
  }
}
