import type { Span } from '../words/problem.js';
import type { Word } from '../words/word.js';
import type { Parameter } from './parameter.js';

/** One place where a line gives an argument or flag. */
export interface Use {
  readonly parameter: Parameter;
  /** The `--name`, `name=` or `name:` that names it; nothing when it is given by position. */
  readonly name: Span | undefined;
  /** Its value as written; nothing for a flag that stands alone, or when the value is missing. */
  readonly value: Word | undefined;
  /** The text that stands for what was written, such as `false` for `--no-flag`. */
  readonly implied: string | undefined;
}

export function useOf(parameter: Parameter, name?: Span, value?: Word, implied?: string): Use {
  return { parameter, name, value, implied };
}
