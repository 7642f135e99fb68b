import type { Intent } from '../keys/actions.js';
import type { Keystroke } from '../keys/keystroke.js';
import type { ViState } from './state.js';
import { takesEscape } from './vi.js';

const escapeKeys = ['escape', 'ctrl+['];

/** A terminal sends Escape and a key that follows quickly as Alt with that key. This gives the two back. */
export function splitAlt(name: string): [escape: Keystroke, key: Keystroke] | undefined {
  if (!/^(ctrl\+)?alt\+/.test(name)) return undefined;
  const rest = name.replace('alt+', '');
  const [, shift, character] = /^(shift\+)?(.)$/su.exec(rest === 'space' ? ' ' : rest) ?? [];
  const key: Keystroke = character
    ? { type: 'text', text: shift ? character.toUpperCase() : character }
    : { type: 'key', name: rest };
  return [{ type: 'key', name: 'escape' }, key];
}

/**
 * What a keystroke means to vi, where that comes before the key map. `isRebound` says that the app has given the key
 * a meaning, which then stands, unless vi needs the key to leave a mode or to finish a command.
 */
export function viIntentFor(state: ViState, keystroke: Keystroke, isRebound: boolean): Intent | undefined {
  if (keystroke.type !== 'key')
    return keystroke.type === 'text' && state.pending ? { action: 'type', text: keystroke.text } : undefined;
  if (escapeKeys.includes(keystroke.name) && takesEscape(state)) return { action: 'normal-mode' };
  return keystroke.name === 'ctrl+r' && !state.insertion && !isRebound ? { action: 'redo' } : undefined;
}
