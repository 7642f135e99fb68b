import { closerOf, codeOf } from './sgr.js';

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

/** The style that turns some SGR attributes on, one sequence for each. */
export function styleOf(on: readonly string[]): Style {
  let open = '';
  let close = '';
  for (const attribute of on) {
    open += `\x1b[${attribute}m`;
    close = `\x1b[${closerOf(codeOf(attribute))}m${close}`;
  }
  return { open, close };
}

/** Turns words such as `bold cyan` into a style. */
export function readStyle(words: string): Style {
  return styleOf(
    words
      .split(' ')
      .filter(Boolean)
      .map((word) => {
        const parameters = parametersOf(word);
        if (parameters !== undefined) return parameters;
        const known = [
          ...attributes.filter(Boolean),
          ...colors,
          'gray',
          'bright-COLOR',
          '#rrggbb',
          'on-COLOR',
        ];
        throw new TypeError(`${JSON.stringify(word)} is not a style. Use ${known.join(', ')}.`);
      }),
  );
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
