import { Lexer, type Token, Tokenizer, type Tokens } from 'marked';

const quoteStart = /^ {0,3}>/;
const htmlStart = /^ {0,3}</;
const delimiterLine = /^(?=.*\|)[|:\- ]+$/m;
const underlineEnd = /[=-][ \t]*$/m;
/** What all markup within a line needs: its marks, an entity, a line break, or part of a bare address. */
const inlineMarkup = /[\\<[`*_~&\n@]|:\/\/|www\./;

/** Tries marked's largest patterns only where they could match. Each takes milliseconds to compile. */
class SparingTokenizer extends Tokenizer {
  readonly #mayHaveUnderline: boolean;
  #isAfterDelimiter = false;

  constructor(document: string) {
    super();
    this.#mayHaveUnderline = underlineEnd.test(document);
  }

  override blockquote(source: string): Tokens.Blockquote | undefined {
    return quoteStart.test(source) ? super.blockquote(source) : undefined;
  }

  override html(source: string): Tokens.HTML | undefined {
    return htmlStart.test(source) ? super.html(source) : undefined;
  }

  /**
   * In a list item, marked reads a paragraph line by line and searches the rest of it for a heading's underline each
   * time, which costs the square of its length. The search from its first line is enough, but for one thing: it stops
   * at a line like a table's delimiter. So there is another search after each such line.
   */
  override lheading(source: string): Tokens.Heading | undefined {
    const isSearched = this.lexer.state.lastToken?.type === 'text' && !this.#isAfterDelimiter;
    return this.#mayHaveUnderline && !isSearched ? super.lheading(source) : undefined;
  }

  override text(source: string): Tokens.Text | undefined {
    const token = super.text(source);
    this.#isAfterDelimiter = delimiterLine.test(token?.raw ?? '');
    return token;
  }
}

/** marked's lexer for GitHub's dialect, spared the work that cannot find anything in one document. */
export class SparingLexer extends Lexer {
  constructor(document: string) {
    super({ gfm: true, tokenizer: new SparingTokenizer(document) });
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    if (source === '' || inlineMarkup.test(source)) return super.inlineTokens(source, tokens);
    tokens.push({ type: 'text', raw: source, text: source, escaped: false });
    return tokens;
  }
}
