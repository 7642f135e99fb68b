import { keyName } from '@virgule/prompt';

const byLetter: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};

/** The keys that are sent as `CSI number ~`. */
const byNumber = new Map<number, string>([
  [1, 'home'],
  [2, 'insert'],
  [3, 'delete'],
  [4, 'end'],
  [5, 'pageup'],
  [6, 'pagedown'],
  [7, 'home'],
  [8, 'end'],
  ...[11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, at) => [code, `f${at + 1}`] as const),
]);

const keypadStart = 57399;
const keypad = [
  ...'0123456789./*-+',
  ...'enter = , left right up down pageup pagedown home end insert delete'.split(' '),
];
const byCode = new Map<number, string>([
  [8, 'backspace'],
  [9, 'tab'],
  [13, 'enter'],
  [27, 'escape'],
  [32, 'space'],
  [127, 'backspace'],
  ...keypad.map((name, at) => [keypadStart + at, name] as const),
]);

/** The bit that a terminal sets for each modifier. */
export const modifierBits = { ctrl: 4, alt: 2, shift: 1, super: 8 } as const;

/** Writes a key's name with its modifiers, such as `ctrl+shift+left`. */
export function withModifiers(name: string, bits: number): string {
  if (bits === 0) return name;
  const held = Object.entries(modifierBits).map(([modifier, bit]) => [modifier, (bits & bit) !== 0]);
  return keyName(name, Object.fromEntries(held));
}

/** Names a key that arrives as one character. */
export function nameCharacter(character: string, bits: number): string {
  const code = character.codePointAt(0) ?? 0;
  if (code === 0) return withModifiers('space', bits | modifierBits.ctrl);
  if (code < 32 && !byCode.has(code)) {
    return withModifiers(String.fromCharCode(code + 64).toLowerCase(), bits | modifierBits.ctrl);
  }
  const lower = character.toLowerCase();
  if (bits > modifierBits.shift && lower !== character)
    return withModifiers(lower, bits | modifierBits.shift);
  return withModifiers(byCode.get(code) ?? character, bits);
}

/** Names a key that kitty's protocol or xterm's modifyOtherKeys reports by its code point. */
function nameCode(codes: string, bits: number): string | undefined {
  const [own = 0, shifted, latin] = codes.split(':').map(Number);
  // Shortcuts follow the key's place on a Latin layout, so that Ctrl+C works on a Cyrillic one.
  const code = (bits > modifierBits.shift && own > 127 && latin) || own;
  if (!byCode.has(code) && !(code > 32 && code <= 0x10ffff && (code < 0xd800 || code > 0xf8ff)))
    return undefined;
  const character = String.fromCodePoint(code);
  const isLetter = character.toLowerCase() !== character.toUpperCase();
  if (bits & modifierBits.shift && !byCode.has(code) && (!isLetter || bits === modifierBits.shift)) {
    const typed = shifted && shifted > 32 && shifted < 0xd800 ? String.fromCodePoint(shifted) : character;
    return withModifiers(typed.toUpperCase(), bits & ~modifierBits.shift);
  }
  return code === 32 && bits === modifierBits.shift ? 'space' : nameCharacter(character, bits);
}

/** Names the key behind `ESC [ parameters final` or `ESC O final`; nothing if it is not a key. */
export function nameSequence(parameters: string, final: string, extraBits: number): string | undefined {
  const [first = '', second = '1', third = ''] = parameters.split(';');
  if (first.startsWith('<')) return { '<64': 'wheelup', '<65': 'wheeldown' }[first];
  const isRelease = second.endsWith(':3');
  if (/^[=>?]/.test(first) || isRelease) return undefined;
  const bits = (Math.max(Number.parseInt(second, 10) - 1 || 0, 0) & 15) | extraBits;
  if (final === 'u') return nameCode(first, bits);
  if (final === '~' && first === '27') return nameCode(third, bits);
  if (final === 'Z') return withModifiers('tab', bits | modifierBits.shift);
  // rxvt puts the modifier in the final character.
  const finalBits = { '~': 0, $: modifierBits.shift, '^': modifierBits.ctrl }[final];
  const name = finalBits === undefined ? byLetter[final] : byNumber.get(Number(first));
  return name && withModifiers(name, bits | (finalBits ?? 0));
}
