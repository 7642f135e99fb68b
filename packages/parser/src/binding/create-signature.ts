import type { Line } from '../line/line.js';
import type { Word } from '../words/word.js';
import { bind } from './bind.js';
import type { Parameter } from './parameter.js';
import { ParameterTable } from './parameter-table.js';
import { readFlag } from './read-flag.js';
import { type Relations, relate } from './relations.js';
import type { Binding, BindOptions, Signature, SignatureOptions } from './signature.js';

class TableSignature extends ParameterTable implements Signature {
  skipFlag(line: Line, word: Word): number | undefined {
    const flag = readFlag(line, word, { own: this, outer: [], isAmongKeywords: true });
    return flag && flag.unknown === undefined ? flag.next : undefined;
  }

  relate(given: ReadonlyMap<Parameter, unknown>): Relations {
    return relate(this.rules, given);
  }

  bind(line: Line, options: BindOptions = {}): Binding {
    return bind(this, line, options);
  }
}

/** Prepares arguments and flags for binding. Throws if two answer to one name, or if their order cannot work. */
export function createSignature(options: SignatureOptions): Signature {
  return new TableSignature(options);
}
