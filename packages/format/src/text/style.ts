/** The escape sequences that turn a look on and off. */
export interface Style {
  readonly open: string;
  readonly close: string;
}

const attributes = ['', 'bold', 'dim', 'italic', 'underline', '', '', 'inverse', '', 'strikethrough'];
const colors = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

function parametersOf(word: string): string | undefined {
  if (attributes.includes(word)) return String(attributes.indexOf(word));
  const ground = word.startsWith('on-') ? 40 : 30;
  const color = word.slice(ground === 40 ? 3 : 0).replace('gray', 'bright-black');
  if (color.startsWith('#')) {
    if (!/^#[\da-f]{6}$/i.test(color)) return undefined;
    const rgb = Number.parseInt(color.slice(1), 16);
    return `${ground + 8};2;${rgb >> 16};${(rgb >> 8) & 255};${rgb & 255}`;
  }
  const bright = color.startsWith('bright-');
  const index = colors.indexOf(color.slice(bright ? 7 : 0));
  return index < 0 ? undefined : String(ground + index + (bright ? 60 : 0));
}

/** The SGR code that undoes `code`. A code that undoes others is its own closer. */
export function closerOf(code: number): number {
  if (code === 1) return 22;
  if (code > 1 && code < 10) return code + 20;
  if ((code >= 30 && code < 40) || (code >= 90 && code < 98)) return 39;
  if ((code >= 40 && code < 50) || (code >= 100 && code < 108)) return 49;
  return code;
}

/** Turns words such as `bold cyan` into a style. */
export function readStyle(words: string): Style {
  let open = '';
  let close = '';
  for (const word of words.split(' ')) {
    if (word === '') continue;
    const parameters = parametersOf(word);
    if (parameters === undefined) {
      const known = [...attributes.filter(Boolean), ...colors, 'gray', 'bright-COLOR', '#rrggbb', 'on-COLOR'];
      throw new TypeError(`${JSON.stringify(word)} is not a style. Use ${known.join(', ')}.`);
    }
    open += `\x1b[${parameters}m`;
    close = `\x1b[${closerOf(Number.parseInt(parameters, 10))}m${close}`;
  }
  return { open, close };
}

/** Styles text that is already harmless. Each line opens and closes the style, so lines can be moved apart. */
export function applyStyle(text: string, style: Style | undefined): string {
  if (!style?.open || text === '') return text;
  if (!text.includes('\n')) return style.open + text + style.close;
  return text
    .split('\n')
    .map((line) => line && style.open + line + style.close)
    .join('\n');
}
