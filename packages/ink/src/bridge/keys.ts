import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Keystroke, Prompt } from '@virgule/prompt';
import type { ComponentDialog, ComponentHost } from '../context.js';

/** Ink 6 takes the usual byte for Backspace to mean Delete. Every version knows this one. */
const plainKeys: Readonly<Record<string, string>> = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  backspace: '\b',
  space: ' ',
};
const cursorKeys: Readonly<Record<string, string>> = {
  up: 'A',
  down: 'B',
  right: 'C',
  left: 'D',
  home: 'H',
  end: 'F',
};
const numberedKeys: Readonly<Record<string, number>> = { insert: 2, delete: 3, pageup: 5, pagedown: 6 };
const functionKeys = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];
/** How long, in milliseconds, Ink may wait after Escape for the rest of a sequence. */
const escapeWait = 30;

/** The keys that move and drop Ink's focus. */
const focusKeys = ['tab', 'shift+tab', 'escape'];

/** A key in the traditional encoding, which every version of Ink reads; `''` if it has none. */
function encodeKey(name: string): string {
  const [, held = '', key = ''] = /^((?:[a-z]+\+)*)(.+)$/s.exec(name) ?? [];
  const [shift, alt, ctrl] = ['shift', 'alt', 'ctrl'].map((modifier) => held.includes(modifier));
  const modifiers = 1 + Number(shift) + 2 * Number(alt) + 4 * Number(ctrl);
  const number = numberedKeys[key] ?? functionKeys[Number(/^f(\d+)$/.exec(key)?.[1]) - 1];
  if (name === 'shift+tab') return '\x1b[Z';
  if (cursorKeys[key]) return `\x1b[${modifiers > 1 ? `1;${modifiers}` : ''}${cursorKeys[key]}`;
  if (number) return `\x1b[${number}${modifiers > 1 ? `;${modifiers}` : ''}~`;
  const character = plainKeys[key] ?? ([...key].length === 1 ? key : '');
  if (character === '') return '';
  const control = ctrl && /^[a-z]$/.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : undefined;
  return (alt ? '\x1b' : '') + (control ?? (shift ? character.toUpperCase() : character));
}

/** What a terminal would have sent for a keystroke. */
export function encode(keystroke: Keystroke): string {
  return keystroke.type === 'key' ? encodeKey(keystroke.name) : keystroke.text;
}

/** Whether a key is kept from Ink, because it would move the focus although the prompt has a use for it. */
export function isKeptFromInk(prompt: Prompt, name: string): boolean {
  return focusKeys.includes(name) && prompt.usesKey(name);
}

/** Shows components as dialogs of a prompt. They get one key at a time, and are drawn again before the next. */
export function createComponentHost(
  prompt: Prompt,
  ink: { type(text: string): void; render(): void },
): ComponentHost {
  const press = async (keystroke: Keystroke): Promise<void> => {
    // A component that has only just come starts to listen once it has been drawn.
    ink.render();
    await setImmediate();
    const text = encode(keystroke);
    if (text !== '') ink.type(text);
    if (text === '\x1b') await setTimeout(escapeWait);
    // It may give its answer from an effect, and the next key is then not for it.
    ink.render();
    await setImmediate();
  };
  return {
    async show(element, signal) {
      const broken = new AbortController();
      const dialog: ComponentDialog = {
        element,
        press: (keystroke) => press(keystroke).catch((thrown) => broken.abort(thrown)),
      };
      await prompt.showDialog(dialog, AbortSignal.any([signal, broken.signal]));
      broken.signal.throwIfAborted();
    },
  };
}
