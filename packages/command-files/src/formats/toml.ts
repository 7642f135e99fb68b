import { toml } from '#parsers';
import { type Definition, definitionOf, faultAt, type Header, textAt } from './definition.js';

function parse(text: string, file: string): Header['values'] {
  try {
    return toml().parse(text);
  } catch (error) {
    const { message, line = 1 } = error as Error & { line?: number };
    // After its first line, the message quotes the file.
    const reason = message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw faultAt(`${file}:${line}`, `This is not valid TOML: ${reason}.`);
  }
}

/** Reads a TOML file, whose body is its `prompt`. */
export function readToml(text: string, file: string): Definition {
  // The parser keeps no positions, so a fault is placed at the first line that starts with its key.
  const originOf = (key: string | number): string => {
    const starts = (line: string): boolean => /^[\s["']*([\w-]+)["']?\s*[=.\]]/.exec(line)?.[1] === key;
    return `${file}:${Math.max(0, text.split('\n').findIndex(starts)) + 1}`;
  };
  const header = { values: parse(text, file), originOf };
  const prompt = textAt(header, 'prompt');
  if (prompt === undefined && header.values.run === undefined) {
    throw faultAt(`${file}:1`, 'It has no "prompt".', 'Add one: prompt = "…"');
  }
  return definitionOf(header, prompt ?? '');
}
