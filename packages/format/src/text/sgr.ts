// SGR ("select graphic rendition") is the escape sequence for colours and looks: ESC [ parameters m.

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour sequences
export const sgrSequences = /\x1b\[([\d;:]*)m/g;

/** The number that says what an attribute does: 38 for `38;5;200`. */
export function codeOf(attribute: string): number {
  return Number.parseInt(attribute, 10) || 0;
}

/** The code that undoes `code`. A code that undoes others, or is not known, is its own closer. */
export function closerOf(code: number): number {
  if (code === 1) return 22;
  if (code === 6) return 25;
  if (code > 1 && code < 10) return code + 20;
  if (code === 21) return 24;
  if (code === 53) return 55;
  if (code === 58) return 59;
  if ((code >= 30 && code < 40) || (code >= 90 && code < 98)) return 39;
  if ((code >= 40 && code < 50) || (code >= 100 && code < 108)) return 49;
  return code;
}

function isColor(attribute: string): boolean {
  return [39, 49, 59].includes(closerOf(codeOf(attribute)));
}

/** Splits a sequence's parameters into attributes: `1;38;5;200` is `1` and `38;5;200`. */
export function attributesOf(parameters: string): string[] {
  if (!parameters.includes(';')) return [parameters];
  const numbers = parameters.split(';');
  const attributes: string[] = [];
  for (let index = 0; index < numbers.length; ) {
    const isExtendedColor = /^[345]8$/.test(numbers[index] ?? '');
    const length = !isExtendedColor ? 1 : numbers[index + 1] === '2' ? 5 : 3;
    attributes.push(numbers.slice(index, index + length).join(';'));
    index += length;
  }
  return attributes;
}

/** The attributes that are on after one more. */
export function withAttribute(on: readonly string[], attribute: string): readonly string[] {
  const code = codeOf(attribute);
  if (code === 0) return [];
  const closer = closerOf(code);
  if (on.length === 0) return code === closer ? on : [attribute];
  // Bold and dim share a closer, but can be on together.
  const isReplaced = (other: number): boolean =>
    code === 1 || code === 2 ? other === code : closerOf(other) === closer;
  const kept = on.filter((other) => !isReplaced(codeOf(other)));
  return code === closer ? kept : [...kept, attribute];
}

/** Drops the colours of painted text, and keeps bold, inverse and the like. */
export function removeColors(text: string): string {
  return text.replace(sgrSequences, (_sequence, parameters: string) => {
    const kept = attributesOf(parameters).filter((attribute) => !isColor(attribute));
    return kept.length > 0 ? `\x1b[${kept.join(';')}m` : '';
  });
}
