import { parse, TomlError } from 'smol-toml';
import { mapLeaves, numberAsWritten } from '../core/data.js';
import type { LoadContext } from '../core/load-context.js';
import { type ConfigFile, type Entry, unreadable } from './entry.js';
import { type BareValue, scanToml } from './scan-toml.js';
import { checkNesting, entriesOf } from './tables.js';

/** Starts a string that stands for a number. */
const numberMark = '\0number ';

function parseToml(text: string, name: string): unknown {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // After its first line, the message quotes the file.
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    const advice = /value/.test(reason ?? '')
      ? ' (text needs straight quotes, and true and false are lower case)'
      : '';
    throw unreadable(
      name,
      error.line,
      `this is not valid TOML at column ${error.column}: ${reason}${advice}`,
    );
  }
}

/** The text with its numbers and dates made strings. The parser would give 3 for `3.0`, and March for `02-30`. */
function quoteBareValues(text: string, bareValues: readonly BareValue[]): string {
  let [quoted, copied] = ['', 0];
  for (const { start, text: written } of bareValues) {
    const isDate = /^\d+[:-]/.test(written);
    quoted += text.slice(copied, start) + JSON.stringify(isDate ? written : numberMark + written);
    copied = start + written.length;
  }
  return quoted + text.slice(copied);
}

export function readToml(file: ConfigFile, context: LoadContext): Entry[] {
  const { name, text } = file;
  // Mistakes are sought in the text as it stands, so that their columns are right.
  checkNesting(parseToml(text, name), name);
  const { lines, bareValues } = scanToml(text);
  const document = mapLeaves(parse(quoteBareValues(text, bareValues)), (leaf) =>
    typeof leaf === 'string' && leaf.startsWith(numberMark)
      ? numberAsWritten(leaf.slice(numberMark.length))
      : leaf,
  );
  return entriesOf(document as Record<string, unknown>, lines, file, context);
}
