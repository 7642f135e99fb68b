import { readStyle, type Style } from './style.js';

// Only the terminal's own palette, and no black, white or gray, so that it reads on any background.
const defaults = {
  accent: 'cyan',
  muted: 'dim',
  strong: 'bold',
  info: 'cyan',
  success: 'green',
  warning: 'yellow',
  error: 'red',
  border: 'dim',
  heading: 'bold',
  emphasis: 'italic',
  struck: 'strikethrough',
  link: 'underline',
  code: 'cyan',
  keyword: 'magenta',
  string: 'green',
  number: 'yellow',
  comment: 'dim',
  added: 'green',
  removed: 'red',
  command: 'bold cyan',
  flag: 'magenta',
  value: 'green',
  invalid: 'underline red',
  match: 'bold underline',
  selection: 'inverse',
};

/** What a piece of text is: a tone, or a part of a block or of the line being typed. The list may grow. */
export type Meaning = keyof typeof defaults;

/** Looks by meaning, each in words such as `bold cyan`, `#ff8800` or `white on-blue`. `''` is plain. */
export type ThemeStyles = { readonly [M in Meaning]?: string };

/** The escape sequences for each meaning. Make one with `createTheme`. */
export type Theme = { readonly [M in Meaning]: Style };

/** The default theme, with any looks replaced. Throws on a word that is not a style. */
export function createTheme(styles: ThemeStyles = {}): Theme {
  const theme = {} as Record<Meaning, Style>;
  for (const meaning of Object.keys(defaults) as Meaning[]) {
    theme[meaning] = readStyle(styles[meaning] ?? defaults[meaning]);
  }
  return theme;
}
