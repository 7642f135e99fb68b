import type { Input } from './decoder.js';
import { modifierBits, namedKeys, withModifiers } from './key-name.js';

const defaultKeys = {
  submit: ['enter', 'ctrl+m'],
  newline: ['ctrl+j', 'alt+enter', 'shift+enter', 'ctrl+enter'],
  complete: ['tab', 'ctrl+i'],
  'complete-previous': ['shift+tab'],
  cancel: ['escape', 'ctrl+g', 'ctrl+['],
  interrupt: ['ctrl+c'],
  'delete-or-exit': ['ctrl+d'],
  suspend: ['ctrl+z'],
  'clear-screen': ['ctrl+l'],
  'search-history': ['ctrl+r'],
  'open-editor': ['ctrl+x ctrl+e'],
  up: ['up', 'ctrl+p'],
  down: ['down', 'ctrl+n'],
  'page-up': ['pageup'],
  'page-down': ['pagedown'],
  'scroll-up': ['shift+up', 'wheelup'],
  'scroll-down': ['shift+down', 'wheeldown'],
  left: ['left', 'ctrl+b'],
  right: ['right', 'ctrl+f'],
  'word-left': ['alt+b', 'alt+left', 'ctrl+left'],
  'word-right': ['alt+f', 'alt+right', 'ctrl+right'],
  'line-start': ['home', 'ctrl+a'],
  'line-end': ['end', 'ctrl+e'],
  backspace: ['backspace', 'shift+backspace', 'ctrl+h'],
  delete: ['delete'],
  'kill-word-left': ['alt+backspace', 'ctrl+backspace'],
  'kill-word-right': ['alt+d', 'ctrl+delete', 'alt+delete'],
  'kill-to-space': ['ctrl+w'],
  'kill-to-start': ['ctrl+u'],
  'kill-to-end': ['ctrl+k'],
  yank: ['ctrl+y'],
  'yank-older': ['alt+y'],
  transpose: ['ctrl+t'],
  undo: ['ctrl+_', 'ctrl+/', 'ctrl+-', 'ctrl+x ctrl+u'],
  redo: ['alt+/'],
} as const;

/** Something that a key can do. */
export type Action = keyof typeof defaultKeys;

/**
 * Changes to the keys. A name is such as `ctrl+t`, `f1`, or `ctrl+x ctrl+e` for one key after another.
 * It is given an action, a line to run, or `null` to do nothing.
 */
export type Keys = Readonly<Record<string, Action | { readonly run: string } | null>>;

/** What the user means by a key. */
export type Intent =
  { readonly action: Action } | { readonly action: 'type' | 'paste' | 'run'; readonly text: string };

function spell(written: string): string {
  const [, held = '', base = ''] = /^((?:[a-z]+\+)*)(.*)$/is.exec(written) ?? [];
  const modifiers = held.toLowerCase().split('+').slice(0, -1);
  const isCharacter = [...base].length === 1;
  const name = isCharacter && modifiers.length === 0 ? base : base.toLowerCase();
  if (!(isCharacter || namedKeys.includes(name)) || modifiers.some((m) => !Object.hasOwn(modifierBits, m))) {
    throw new TypeError(
      `"${written}" is not a key. Write any of ctrl+, alt+, shift+ and super+, then a character or one of: ${namedKeys.join(', ')}.`,
    );
  }
  const bits = modifiers.reduce((sum, m) => sum | modifierBits[m as keyof typeof modifierBits], 0);
  return withModifiers(name, bits);
}

/** Looks keys up, and remembers the first keys of a chord. */
export class Keymap {
  readonly #bindings = new Map<string, Intent | null>();
  readonly #openings = new Set<string>();
  readonly #bindsText: boolean;
  #chord = '';

  constructor(changes: Keys = {}) {
    for (const [action, names] of Object.entries(defaultKeys)) {
      for (const name of names) this.#bind(name.split(' '), { action: action as Action });
    }
    const chords = Object.entries(changes).map(([written, binding]) => {
      if (typeof binding === 'string' && !Object.hasOwn(defaultKeys, binding)) {
        const actions = Object.keys(defaultKeys).join(', ');
        throw new TypeError(
          `The key "${written}" is given "${binding}", which is not an action. Actions: ${actions}.`,
        );
      }
      const chord = written.split(' ').map(spell);
      this.#openings.delete(chord.join(' '));
      this.#bind(
        chord,
        typeof binding === 'string' ? { action: binding } : binding && { action: 'run', text: binding.run },
      );
      return chord;
    });
    this.#bindsText = chords.some(([first = '']) => first === 'space' || [...first].length === 1);
  }

  /** The first key that does an action, as people write it, such as `Ctrl+C`. */
  label(action: Action): string {
    const [name = action] = [...this.#bindings].find(([, intent]) => intent?.action === action) ?? [];
    return name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  }

  translate(input: Input): Intent[] {
    if (input.type === 'key') return this.#press(input.name) ?? [];
    if (input.type === 'report') return [];
    if (input.type === 'paste') {
      this.#chord = '';
      return [{ action: 'paste', text: input.text }];
    }
    const intents: Intent[] = [];
    let run = '';
    for (const character of input.text) {
      const bound = this.#chord || this.#bindsText ? this.#press(character.replace(' ', 'space')) : undefined;
      if (bound) intents.push(...typed(run), ...bound);
      run = bound ? '' : run + character;
    }
    return [...intents, ...typed(run)];
  }

  #bind(chord: readonly string[], intent: Intent | null): void {
    this.#bindings.set(chord.join(' '), intent);
    for (let length = 1; length < chord.length; length++)
      this.#openings.add(chord.slice(0, length).join(' '));
  }

  #press(name: string): Intent[] | undefined {
    const chord = this.#chord ? `${this.#chord} ${name}` : name;
    this.#chord = this.#openings.has(chord) ? chord : '';
    if (this.#chord) return [];
    const intent = this.#bindings.get(chord);
    if (intent !== undefined) return intent ? [intent] : [];
    return chord === name ? undefined : this.#press(name);
  }
}

function typed(text: string): Intent[] {
  return text ? [{ action: 'type', text }] : [];
}
