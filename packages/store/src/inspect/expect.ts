import { type Focus, quote } from '@virgule/parser';
import type { Completer, ValueContext } from '@virgule/schema';
import type { Expectation, Offer } from '../api/inspection.js';
import type { Grammar, Input } from '../line/grammar.js';
import type { Stage } from '../line/match.js';
import { readPlan } from '../line/plan.js';
import { noArguments, type Step } from '../line/step.js';
import { dataOrNothing } from '../tree/stack.js';
import { argumentFrameOf } from '../tree/target.js';
import { cursorIn, stepAtCursor } from './cursor.js';
import { keywordOffer, readsAsKeyword } from './keyword-offers.js';
import { nameOffer } from './name-offers.js';
import { type AddedCompleter, slotOffers, valueOffers } from './parameter-offers.js';
import { shellOffersAt } from './shell-offers.js';

type Offers = Omit<Expectation, 'context'>;

/** The offers for the last piece of a dotted name, such as `db.qu`. */
function offersAfterDot({ grammar, match }: Step, stage: Stage, text: string): Offers | undefined {
  const { word } = stage;
  const { stop } = match;
  if (!word || !stop || stage !== match.last) return undefined;
  const offset = text.lastIndexOf('.') + 1;
  if (stop.piece.start !== word.start + offset) return undefined;
  const piece = text.slice(offset);
  const offer = keywordOffer(grammar, stop.states, { text: piece, isBare: false });
  return { from: stop.piece.start, to: stop.piece.end, text: piece, offers: [offer] };
}

/** Writes a value as the parser would have it, and quotes one that would be read as a keyword. */
function writerFor({ grammar, match: { line } }: Step, stage?: Stage, focus?: Focus): Offer['write'] {
  return (value) => {
    const written = focus?.write(value);
    const isBare = written?.startsWith(value) && !line.isArgv;
    if (!isBare || !stage || !readsAsKeyword(grammar, stage.states, value)) return written;
    return quote(value, { dialect: line.options.dialect, always: true }) + written?.slice(value.length);
  };
}

function keywordOfferAt(
  { grammar, match, start }: Step,
  stage: Stage,
  wordStart: number,
  text: string,
): Offer {
  const { prefix, textHandler } = grammar.syntax;
  const { line } = match;
  const isBare = stage === match.stages[0] && start >= wordStart;
  const wouldBeText = isBare && textHandler.onText && !line.isArgv && !line.text.slice(0, wordStart).trim();
  return keywordOffer(grammar, stage.states, { text, isBare, lead: wouldBeText ? prefix : '' });
}

/** The offers at the cursor, with positions in the step's own line. */
function offersIn(step: Step, cursor: number, added: readonly AddedCompleter[]): Offers | undefined {
  const { grammar, match, binding, chosen } = step;
  /** Set when the word at the cursor could be part of a name. */
  const stage = match.stages.find(({ word }) => word && word.start <= cursor && cursor <= word.end);
  const argument = binding.focus();
  const focus = argument ?? (stage && noArguments.bind(match.line, { from: stage.from }).focus());
  const span = focus ?? stage?.word;
  if (!span) return undefined;
  const text = focus?.text ?? '';
  const dotted = stage && offersAfterDot(step, stage, text);
  if (dotted) return dotted;

  const options = { added, write: writerFor(step, stage, focus) };
  const offers: Offer[] = [];
  if (stage && text[0] !== '-')
    offers.push(
      keywordOfferAt(step, stage, span.start, text),
      ...slotOffers(grammar.tree, stage.states, options),
    );
  if (argument && !chosen?.denial) {
    const { parameter, type } = argument;
    if (parameter && type && parameter.kind !== 'slot')
      offers.push(...valueOffers(chosen?.target, parameter, type, options));
    offers.push(nameOffer(argument, match.line, offers));
  }
  return { from: span.start, to: span.end, text, offers };
}

/** Text has no grammar, so its word is whatever stands between spaces, and is written as it is. */
function inFreeText(
  { tree, scopes }: Grammar,
  text: string,
  cursor: number,
  completer: Completer,
): Expectation {
  let from = cursor;
  let to = cursor;
  while (text[from - 1]?.trim()) from--;
  while (text[to]?.trim()) to++;
  return {
    from,
    to,
    text: text.slice(from, cursor),
    offers: [{ completer, name: 'text', write: String }],
    context: { ...tree.contextWith(dataOrNothing(tree, undefined, scopes.stack)), values: { text } },
  };
}

/** What a completer in a step is given. */
function contextIn({ tree }: Grammar, step: Step | undefined): ValueContext {
  const target = step?.chosen?.target;
  const stack = target?.stack ?? step?.match.last.states[0]?.stack;
  const data = dataOrNothing(tree, target && argumentFrameOf(target), stack);
  return { ...tree.contextWith(data), values: step?.binding.values ?? {} };
}

/** What could be typed at a cursor. */
export function expectAt(
  grammar: Grammar,
  input: Input,
  options: { cursor?: number; added: readonly AddedCompleter[] },
): Expectation {
  const cursor = cursorIn(input, options.cursor);
  const plan = readPlan(grammar, typeof input !== 'string' && input.length === 0 ? [''] : input, { cursor });
  const completeText = plan.textHandler?.completeText;
  if (completeText) return inFreeText(grammar, plan.text, cursor, completeText);
  const forShell = shellOffersAt(plan, cursor);
  if (forShell) return { ...forShell, context: contextIn(grammar, undefined) };
  const step = stepAtCursor(plan);
  const context = contextIn(grammar, step);
  const found = step && offersIn(step, step.match.line.options.cursor ?? cursor, options.added);
  if (!step || !found) return { from: cursor, to: cursor, text: '', offers: [], context };
  const { start, end } = step.match.line.locate({ start: found.from, end: found.to });
  return { ...found, from: start, to: end, context };
}
