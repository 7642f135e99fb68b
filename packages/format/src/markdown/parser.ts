import { Lexer, type Links, type Token, Tokenizer, type Tokens } from 'marked';
import { nodesOf } from './from-tokens.js';
import type { MarkdownNode } from './tree.js';

/**
 * In a list item, marked reads a paragraph line by line and searches the rest of it for a heading's underline each
 * time, which costs the square of its length. The search from its first line is enough.
 */
class LinearTokenizer extends Tokenizer {
  override lheading(source: string): Tokens.Heading | undefined {
    return this.lexer.state.lastToken?.type === 'text' ? undefined : super.lheading(source);
  }
}

export function createLexer(): Lexer {
  return new Lexer({ gfm: true, tokenizer: new LinearTokenizer() });
}

/** Gives `undefined` for text that is nested deeper than the stack allows. */
function unlessTooDeep<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The outermost blocks of some source, with nothing inside their lines read. */
export function outline(source: string): Token[] {
  const tokens = unlessTooDeep(() => createLexer().blockTokens(source, [])) ?? [];
  return tokens.filter(({ type }) => type !== 'space');
}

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

  /** Parses a part that is final. */
  parse(source: string): MarkdownNode[] {
    const { nodes, unknown } = this.#read(source);
    for (const label of unknown) {
      if (this.#links[label]) this.#footnotes.delete(label);
      else this.#footnotes.add(label);
    }
    return nodes;
  }

  /** Parses a part that may yet change, and remembers nothing of it. */
  preview(source: string): MarkdownNode[] {
    const { nodes, unknown } = this.#read(source);
    for (const label of unknown) delete this.#links[label];
    return nodes;
  }

  /** `unknown` has the labels that the source uses or defines, and that no earlier part defined. */
  #read(source: string): { nodes: MarkdownNode[]; unknown: Set<string> } {
    const unknown = new Set<string>();
    const lexer = createLexer();
    lexer.tokens.links = new Proxy(this.#links, {
      get(links, label: string) {
        if (!links[label]) unknown.add(label);
        return links[label];
      },
    });
    const tokens = unlessTooDeep(() => lexer.lex(source));
    return {
      nodes: tokens ? nodesOf(tokens, this.#footnotes) : [{ type: 'html', text: source.trimEnd() }],
      unknown,
    };
  }
}
