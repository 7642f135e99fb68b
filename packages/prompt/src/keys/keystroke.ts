/** A key, typed text or a paste. A key's `name` is such as `enter` or `ctrl+shift+left`, as `keyName` writes it. */
export type Keystroke =
  | { readonly type: 'key'; readonly name: string }
  | { readonly type: 'text' | 'paste'; readonly text: string };

/** In the order that a key's name lists them. */
export const modifierNames = ['ctrl', 'alt', 'shift', 'super'] as const;

/** The modifier keys that are held down. */
export type Modifiers = { readonly [Name in (typeof modifierNames)[number]]?: boolean };

/** The names of the keys that are not one character. */
export const namedKeys: readonly string[] = [
  ...['up', 'down', 'right', 'left', 'home', 'end', 'pageup', 'pagedown', 'insert', 'delete'],
  ...['backspace', 'tab', 'enter', 'escape', 'space', 'wheelup', 'wheeldown'],
  ...Array.from({ length: 12 }, (_, index) => `f${index + 1}`),
];

/** Writes a key's name with its modifiers, such as `ctrl+shift+left`. */
export function keyName(key: string, modifiers: Modifiers): string {
  return [...modifierNames.filter((name) => modifiers[name]), key].join('+');
}

/** Splits typed text after its first character. Any other keystroke is whole. */
export function splitFirst(keystroke: Keystroke): [first: Keystroke, rest?: Keystroke] {
  if (keystroke.type !== 'text') return [keystroke];
  const [first = ''] = keystroke.text;
  const rest = keystroke.text.slice(first.length);
  return rest === ''
    ? [keystroke]
    : [
        { type: 'text', text: first },
        { type: 'text', text: rest },
      ];
}
