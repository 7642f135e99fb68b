import { isUtf8 } from 'node:buffer';
import { createContext, Script } from 'node:vm';
import { failure } from '@virgule/store';

/** A line that matches, and where in it the first match is. */
export interface Hit {
  readonly line: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What a search looks for. */
export interface Pattern {
  /** Whether it could match a letter outside ASCII, so that a file's code page matters. */
  readonly needsCodePage: boolean;
  /** False when bytes that are not UTF-16 surely hold no match. It is far quicker than decoding them. */
  mayMatch(bytes: Buffer): boolean;
  /** The first lines that match, and at most `most` of them. */
  hitsIn(text: string, most: number): Hit[];
}

function hitsOf(expression: RegExp, content: string, most: number): Hit[] {
  const hits: Hit[] = [];
  for (let [at, line] = [0, 1]; at < content.length && hits.length < most; line++) {
    const lineEnd = content.indexOf('\n', at);
    const text = content.slice(at, lineEnd < 0 ? undefined : lineEnd);
    const found = expression.exec(text);
    if (found) hits.push({ line, text, start: found.index, end: found.index + found[0].length });
    at += text.length + 1;
  }
  return hits;
}

const isAscii = (text: string): boolean => Buffer.byteLength(text) === text.length;

export function plainPattern(text: string, ignoreCase: boolean): Pattern {
  const source = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const needsCodePage = !isAscii(text);
  const expression = new RegExp(source, (ignoreCase ? 'i' : '') + (needsCodePage ? 'u' : ''));
  const encoded = Buffer.from(text);
  return {
    needsCodePage,
    mayMatch(bytes) {
      if (needsCodePage && (ignoreCase || !isUtf8(bytes))) return true;
      return ignoreCase ? expression.test(bytes.toString('latin1')) : bytes.includes(encoded);
    },
    hitsIn: (content, most) => (expression.test(content) ? hitsOf(expression, content, most) : []),
  };
}

function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    // Unicode mode refuses what other tools accept, such as `\-` and a lone `{`.
  }
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1);
    throw failure(`${source} is not a regular expression: ${reason}.`, { code: 'invalid-value' });
  }
}

export function regexPattern(source: string, ignoreCase: boolean): Pattern {
  const expression = compile(source, ignoreCase ? 'i' : '');
  // A match that backtracks without end would lock out Ctrl+C. Only a script's timeout can stop one.
  const [script, context] = [new Script('find()'), createContext()];
  return {
    needsCodePage: !isAscii(source),
    mayMatch: () => true,
    hitsIn(content, most) {
      context.find = () => hitsOf(expression, content, most);
      const timeout = 2000 + Math.round(content.length / 1000);
      try {
        return script.runInContext(context, { timeout });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        throw failure(`${source} takes too long to match.`, {
          code: 'limit',
          hint: 'Look for a repeat inside a repeat, such as (a+)+.',
        });
      }
    },
  };
}
