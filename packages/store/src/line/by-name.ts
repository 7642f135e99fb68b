// Finds what code names, as in `invoke` and `enter`. The user's aliases play no part.
import { readLine } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { failure } from '../base/failure.js';
import { isSlot } from '../declare/names.js';
import { denialFor } from '../tree/access.js';
import { visit } from '../tree/entered-scopes.js';
import type { Target } from '../tree/target.js';
import { targetOf } from '../tree/walk.js';
import { type CommandCandidate, candidatesOf, compareMatches } from './candidates.js';
import type { Grammar } from './grammar.js';
import { type Match, matchLine } from './match.js';
import {
  ambiguousLine,
  ambiguousWord,
  deniedCommand,
  unfinishedCommand,
  unknownCommand,
} from './name-errors.js';
import { atPrompt } from './usage.js';

export function matchName(grammar: Grammar, name: string): Match {
  return matchLine(grammar, readLine(name, { nesting: grammar.tree.nesting }), 0);
}

function nameError(grammar: Grammar, match: Match): CommandError {
  const { word } = match.last;
  if (!word) return { ...unfinishedCommand(grammar, match), code: 'unknown-command' };
  return match.tie ? ambiguousWord(match, word, match.tie) : unknownCommand(grammar, match, word);
}

const withoutSpan = ({ span: _, ...error }: CommandError): CommandError => error;

/** Whether each slot that is written as `<key>`, rather than filled, has the candidate's own key. */
function hasOwnSlots({ state, ending }: CommandCandidate): boolean {
  return ending.path.filter(isSlot).every((slot, at) => {
    const written = state.slots[at]?.value ?? '';
    return written === slot || !/^<.*>$/.test(written);
  });
}

/** The command with a whole name. A slot is written as it was declared, or filled with a value. */
export function commandNamed(grammar: Grammar, name: string): CommandCandidate | { error: CommandError } {
  const match = matchName(grammar, name);
  const candidates = match.last.word
    ? []
    : candidatesOf(grammar.tree, match).filter((one) => one.stage === match.last && hasOwnSlots(one));
  const [first] = candidates;
  if (!first) return { error: withoutSpan(nameError(grammar, match)) };
  if (first.denial) return { error: deniedCommand(grammar, first.target, first.denial, atPrompt) };
  const tied = candidates.filter(
    ({ state, ending, target }) =>
      compareMatches(state, first.state) === 0 &&
      state.layer === first.state.layer &&
      ending.by !== 'default' &&
      !target.entry.declared.isFallback,
  );
  return tied.length > 1 ? { error: withoutSpan(ambiguousLine(match, tied)) } : first;
}

/** The scope with a whole name, ready to be entered. `data` takes the place of its own. Throws if it cannot be. */
export function scopeNamed(grammar: Grammar, name: string, data: unknown): Target {
  const match = matchName(grammar, name);
  const { states, word } = match.last;
  const state = word ? undefined : states.find(({ node, isStart }) => node.scope && !isStart);
  if (!state?.node.scope) {
    const hint = word && nameError(grammar, match).hint;
    throw failure(`There is no scope named "${name}".`, { code: 'unknown-command', hint });
  }
  // Code may enter a mode that the user could not name from here, but not one that is forbidden.
  const target = { ...targetOf(state, state.node.scope), isOutside: false };
  const denial = denialFor(grammar.tree, target);
  if (denial) {
    const error = deniedCommand(grammar, target, denial, atPrompt);
    throw failure(error.message, error);
  }
  return data === undefined
    ? visit(target, grammar.scopes, {})
    : { ...target, frame: target.frame.afresh({ data }) };
}
