import { type Action, defaultKeys, type Intent } from './actions.js';
import { type Keystroke, keyName, modifierNames, namedKeys, splitFirst } from './keystroke.js';

/** One thing that a key may do. A function is called with the `Target`. */
export type Step<Target> = Intent | ((target: Target) => unknown);

type Binding<Target> = Action | { readonly run: string } | ((target: Target) => unknown);
type Changes<Target> = Readonly<Record<string, Binding<Target> | readonly Binding<Target>[] | null>>;

const isCharacter = (name: string): boolean => [...name].length === 1;

/** A key's name as keystrokes spell it. */
function normalize(written: string): string {
  const [, held = '', base = ''] = /^((?:[a-z]+\+)*)(.*)$/is.exec(written) ?? [];
  const modifiers = held.toLowerCase().split('+').slice(0, -1);
  const name = isCharacter(base) && modifiers.length === 0 ? base : base.toLowerCase();
  const areModifiers = modifiers.every((modifier) => modifierNames.some((known) => known === modifier));
  if (!(isCharacter(base) || namedKeys.includes(name)) || !areModifiers) {
    throw new TypeError(
      `"${written}" is not a key. Write any of ctrl+, alt+, shift+ and super+, then a character or one of: ${namedKeys.join(', ')}.`,
    );
  }
  return keyName(name, Object.fromEntries(modifiers.map((modifier) => [modifier, true])));
}

function stepOf<Target>(key: string, binding: Binding<Target>): Step<Target> {
  if (typeof binding === 'function') return binding;
  if (typeof binding === 'object' && typeof binding?.run === 'string')
    return { action: 'run', text: binding.run };
  if (typeof binding === 'string' && Object.hasOwn(defaultKeys, binding)) return { action: binding };
  const actions = Object.keys(defaultKeys).join(', ');
  throw new TypeError(
    `The key "${key}" is given ${JSON.stringify(binding)}, which is not an action. Actions: ${actions}.`,
  );
}

/** Looks keys up, and remembers the first keys of a chord. */
export class Keymap<Target> {
  readonly #bindings = new Map<string, readonly Step<Target>[]>();
  /** The keys that begin a chord. */
  readonly #openings = new Set<string>();
  /** The keys that the app has bound, alone or as the start of a chord. */
  readonly #rebound = new Set<string>();
  #bindsText = false;
  #chord = '';

  constructor(changes: Changes<Target> = {}, hasDefaults = true) {
    for (const [action, names] of hasDefaults ? Object.entries(defaultKeys) : []) {
      for (const name of names) this.#bind(name.split(' '), [{ action: action as Action }]);
    }
    for (const [written, binding] of Object.entries(changes)) this.#change(written, binding);
  }

  /** The first key that does an action, as people write it, such as `Ctrl+C`. */
  label(action: Action): string | undefined {
    const does = (step: Step<Target>): boolean => typeof step === 'object' && step.action === action;
    const [name] = [...this.#bindings].find(([, steps]) => steps.some(does)) ?? [];
    return name?.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  }

  /** What a key would do by itself. */
  stepsFor(name: string): readonly Step<Target>[] {
    return this.#bindings.get(name) ?? [];
  }

  /** Whether a key begins a chord, or comes while one is under way. */
  isInChord(name: string): boolean {
    return this.#chord !== '' || this.#openings.has(name);
  }

  isRebound(name: string): boolean {
    return this.#rebound.has(name);
  }

  /** Forgets the first keys of a chord. */
  dropChord(): void {
    this.#chord = '';
  }

  /** The steps to try in turn for a keystroke. Typed text may leave a rest, to be translated next. */
  translate(keystroke: Keystroke): { steps: readonly Step<Target>[]; rest?: Keystroke | undefined } {
    if (keystroke.type === 'key') return { steps: this.#press(keystroke.name) ?? [] };
    if (keystroke.type === 'paste') {
      this.#chord = '';
      return { steps: [{ action: 'paste', text: keystroke.text }] };
    }
    if (!this.#chord && !this.#bindsText) return { steps: [{ action: 'type', text: keystroke.text }] };
    const [text = ''] = keystroke.text;
    const [, rest] = splitFirst(keystroke);
    return { steps: this.#press(text === ' ' ? 'space' : text) ?? [{ action: 'type', text }], rest };
  }

  #change(written: string, binding: Changes<Target>[string]): void {
    const chord = written.split(' ').map(normalize);
    const [first = ''] = chord;
    const steps = [binding ?? []].flat().map((one) => stepOf(written, one as Binding<Target>));
    const character = first === 'space' ? ' ' : first;
    this.#bindsText ||= isCharacter(character);
    // A character that is bound only some of the time is typed at the others.
    const isConditional = typeof binding === 'function' || Array.isArray(binding);
    if (isConditional && chord.length === 1 && isCharacter(character))
      steps.push({ action: 'type', text: character });
    this.#rebound.add(first);
    this.#openings.delete(chord.join(' '));
    this.#bind(chord, steps);
  }

  #bind(chord: readonly string[], steps: readonly Step<Target>[]): void {
    this.#bindings.set(chord.join(' '), steps);
    for (let length = 1; length < chord.length; length++)
      this.#openings.add(chord.slice(0, length).join(' '));
  }

  #press(name: string): readonly Step<Target>[] | undefined {
    const chord = this.#chord ? `${this.#chord} ${name}` : name;
    this.#chord = this.#openings.has(chord) ? chord : '';
    if (this.#chord) return [];
    return this.#bindings.get(chord) ?? (chord === name ? undefined : this.#press(name));
  }
}

/** Throws on a key or an action that does not exist, so that a view can refuse it before there is a session. */
export function checkKeys(keys: Readonly<Record<string, unknown>> | undefined): void {
  new Keymap(keys as Changes<unknown>);
}
