import type { Lexer, Links, Token } from 'marked';
import { SparingLexer } from './lexer.js';

/** A line of plain text. Put after some source, it shows whether the source would take in a further line. */
export const plainLine = 'x';

/** Gives `undefined` for text that is nested deeper than the stack allows. */
function unlessTooDeep<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Some source after the first of marked's two passes, which finds its blocks. The second, which reads what is inside
 * their lines, waits for `finish`. So source that is outlined to see where it ends need not be read again to be drawn.
 */
export class Outline {
  readonly #lexer: Lexer;
  readonly #tokens: Token[] | undefined;

  /** The outline of whole lines, if `next` would start a block of its own after them. */
  static endingBefore(source: string, next: string): Outline | undefined {
    const outline = new Outline(source, next);
    const tokens = outline.#tokens;
    if (tokens?.pop()?.raw.trim() !== next.trim() || !outline.lastBlock) return undefined;
    // Another kind of line may leave any number of texts for the second pass, or a link's definition.
    if (next !== plainLine) return new Outline(source);
    outline.#lexer.inlineQueue.pop();
    return outline;
  }

  constructor(
    readonly source: string,
    next = '',
  ) {
    const text = source + next;
    this.#lexer = new SparingLexer(text);
    this.#tokens = unlessTooDeep(() => this.#lexer.blockTokens(text, []));
  }

  /** The last of the outermost blocks. */
  get lastBlock(): Token | undefined {
    const last = this.#tokens?.at(-1);
    return last?.type === 'space' ? this.#tokens?.at(-2) : last;
  }

  /** The links that the source defines. It must be read before `finish`. */
  get definitions(): Links {
    return this.#lexer.tokens.links;
  }

  /** Gives the whole tokens, with references looked up in `links`, or `undefined` if they are nested too deep. */
  finish(links: Links): Token[] | undefined {
    this.#lexer.tokens.links = links;
    // With no source of its own, `lex` runs the second pass alone.
    return this.#tokens && unlessTooDeep(() => this.#lexer.lex('')) && this.#tokens;
  }
}
