import { readLine } from '@virgule/parser';
import type { CommandError } from '../api/errors.js';
import { failure } from '../base/failure.js';
import { isSlot } from '../declare/shape.js';
import type { View } from '../session/view.js';
import { barTo } from '../tree/access.js';
import { type Target, targetOf } from '../tree/walk.js';
import { type Option, optionsOf } from './choose.js';
import { type Match, match, type Stage } from './match.js';
import { ambiguousLine, ambiguousWord, barred, unfinishedCommand, unknownCommand } from './name-errors.js';
import { firstWord } from './step.js';

/** Follows a name that code or a help query gives. The user's aliases play no part. */
export function matchName(view: View, name: string): Match {
  const line = readLine(name, { nesting: view.nesting });
  return match(view, line, firstWord(view, line, line.wordAt(0)), 0, undefined);
}

function nameFault(view: View, found: Match): CommandError {
  const { word } = found.stages.at(-1) as Stage;
  if (!word) return { ...unfinishedCommand(view, found), code: 'unknown-command' };
  return found.tie ? ambiguousWord(found, word, found.tie) : unknownCommand(view, found, word);
}

const withoutSpan = ({ span: _, ...error }: CommandError): CommandError => error;

/** The command with a whole name. A slot is written as it was declared, or filled with a value. */
export function commandNamed(view: View, name: string): Option | CommandError {
  const found = matchName(view, name);
  const depth = found.stages.length - 1;
  const asDeclared = ({ place, ending }: Option): boolean =>
    ending.path
      .filter(isSlot)
      .every((slot, at) => [slot, undefined].includes(/^<.*>$/.exec(place.slots[at]?.value ?? '')?.[0]));
  const options = found.stages[depth]?.word
    ? []
    : optionsOf(view, found).filter((one) => one.depth === depth && asDeclared(one));
  const [first] = options;
  if (!first) return withoutSpan(nameFault(view, found));
  if (first.bar) return barred(view, first.target, first.bar, false);
  const tied = options.filter(
    ({ place, ending, target }) =>
      place.fit === first.place.fit &&
      place.layer === first.place.layer &&
      ending.by !== 'default' &&
      !target.entry.declared.weak,
  );
  return tied.length > 1
    ? withoutSpan(
        ambiguousLine(
          found,
          tied.map((option) => ({ option })),
        ),
      )
    : first;
}

/** The scope with a whole name, ready to be entered. Throws a failure if it cannot be. */
export function scopeNamed(view: View, name: string, data: unknown): Target {
  const found = matchName(view, name);
  const { places, word } = found.stages.at(-1) as Stage;
  const place = word ? undefined : places.find(({ node, isStart }) => node.scope && !isStart);
  if (!place?.node.scope) {
    const hint = word && nameFault(view, found).hint;
    throw failure(`There is no scope named "${name}".`, { code: 'unknown-command', hint });
  }
  // Code may enter a mode that the user could not name from here, but not one that is forbidden.
  const target = { ...targetOf(place, place.node.scope), isOutside: false };
  const bar = barTo(view, target);
  if (!bar) return view.prepare(target, {}, data);
  const error = barred(view, target, bar, false);
  throw failure(error.message, error);
}
