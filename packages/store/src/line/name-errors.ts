// The errors for a line whose words name no command, or one that may not run.
import type { Word } from '@virgule/parser';
import { didYouMean, quoted, suggest } from '@virgule/schema';
import type { CommandError, Span } from '../api/errors.js';
import { refusal } from '../base/failure.js';
import { type Denial, isShown } from '../tree/access.js';
import { findTarget, listBeneath } from '../tree/list.js';
import type { Target } from '../tree/target.js';
import { type MatchState, peekAt, type Tree } from '../tree/walk.js';
import type { CommandCandidate } from './candidates.js';
import { scopesWith } from './find-home.js';
import type { Grammar } from './grammar.js';
import { keywordsAt, nearKeywords } from './keywords.js';
import type { Match } from './match.js';
import { atPrompt, leadOf, type Medium, routeLeadOf, typedNameOf, usageOf } from './usage.js';

const mostListed = 12;

/** What follows an equals sign is a value, and may be secret. */
const quotedName = ({ value }: Word): string => quoted(value.replace(/=.+/s, '=…'));

export function listed(names: readonly string[]): string {
  const more = names.length > mostListed ? ` and ${names.length - mostListed} more` : '';
  return `${names.slice(0, mostListed).join(', ')}${more}`;
}

/** The stretch of the first `depth` command words. */
export function commandSpan({ stages, last }: Match, depth: number): Span {
  const [first = last] = stages;
  const start = first.word?.start ?? first.from;
  return { start, end: stages[depth - 1]?.word?.end ?? start };
}

/** The command words before the last stage. Those in slots are left out, since one may be secret. */
function wordsSoFar({ stages }: Match): string[] {
  return stages.slice(0, -1).map(({ word }, at) => {
    const filledSlot = stages[at + 1]?.states.every(({ slots }) => slots.at(-1) === word);
    return filledSlot ? '…' : String(word?.value);
  });
}

function asTyped(grammar: Grammar, { line }: Match, name: string): string {
  return (name[0] === '@' ? routeLeadOf(grammar, line) : leadOf(grammar, line)) + name;
}

/** The words that could come next, slots included. */
function nextWords(tree: Tree, states: readonly MatchState[]): string[] {
  const keywords = keywordsAt(tree, states)
    .filter(({ isAlias, target }) => !isAlias && !target.entry.declared.builtIn)
    .map(({ word }) => word);
  const slots = states.flatMap((state) => {
    const { slot } = state.node;
    return slot && findTarget(tree, peekAt(state, slot), (target) => isShown(tree, target))
      ? [slot.word]
      : [];
  });
  return [...new Set([...keywords, ...slots])];
}

/** The names that an unknown word may be a slip for. `before` are the words that led to `states`. */
function guessNames(
  { tree, aliases }: Grammar,
  states: readonly MatchState[],
  before: readonly string[],
  typed: string,
): string[] {
  const isFirstWord = before.length === 0;
  const keywords = nearKeywords(tree, states, typed);
  const routes = keywords.filter(({ node }) => node.scope?.kind === 'route').map(({ word }) => word);
  const near = suggest(typed, [...keywords.map(({ word }) => word), ...(isFirstWord ? aliases.keys() : [])]);
  if (near.length > 0 || !isFirstWord)
    return near.map((word) => [...before, routes.includes(word) ? `@${word}` : word].join(' '));
  // It may be the last word of a longer name.
  const names = listBeneath(tree, states).map(({ name }) => name);
  return names.filter((name) => name.endsWith(` ${typed}`)).slice(0, 3);
}

/** The error for a word that names a command only inside some modes or routes. */
function commandElsewhere(
  grammar: Grammar,
  { line }: Match,
  word: Word,
  homes: readonly Target[],
): CommandError {
  const titles = homes.map(({ name, entry }) =>
    entry.kind === 'route' ? `the route @${name}` : `the ${name} mode`,
  );
  const [home] = homes as [Target];
  const needsValues = home.entry.shape.signature.parameters.some(({ required }) => required);
  return refusal({
    code: 'unknown-command',
    message: `There is no command ${quotedName(word)} here. It is in ${listed(titles)}.`,
    span: { start: word.start, end: word.end },
    hint: needsValues
      ? `Enter it first: ${usageOf(grammar, home, line)}`
      : `Type ${typedNameOf(grammar, home, line)} ${word.value}.`,
    details: { candidates: homes.map(({ name }) => `${name} ${word.value}`) },
  });
}

export function unknownCommand(grammar: Grammar, match: Match, wholeWord: Word): CommandError {
  const { states, piece: word } = match.stop ?? { states: match.last.states, piece: wholeWord };
  const piecesBefore = wholeWord.value.slice(0, word.start - wholeWord.start).split('.');
  const before = [...wordsSoFar(match), ...piecesBefore.filter(Boolean)];
  const followsSet = states.some(({ node }) => node.endings.some(({ entry }) => entry.declared.isFallback));
  const code = 'unknown-command';
  const message =
    before.length > 0 && !followsSet
      ? `${asTyped(grammar, match, before.join(' '))} has no command ${quotedName(word)}.`
      : `There is no ${followsSet ? 'setting' : 'command'} ${quotedName(word)}.`;
  const span = { start: word.start, end: word.end };
  if (match.line.locate(span).end === grammar.typingAt) return refusal({ code, message, span });
  const homes = before.length === 0 ? scopesWith(grammar.tree, states, word.value) : [];
  if (homes.length > 0) return commandElsewhere(grammar, match, word, homes);
  const candidates = guessNames(grammar, states, before, word.value.replace(/^@/, ''));
  const choices = before.length > 0 ? nextWords(grammar.tree, states) : [];
  const help = asTyped(grammar, match, match.line.isArgv ? '--help' : 'help');
  const guess = didYouMean(candidates.map((name) => asTyped(grammar, match, name)));
  return refusal({
    code,
    message,
    span,
    hint: guess ?? (choices.length > 0 ? `Choices: ${listed(choices)}.` : `${help} lists the commands.`),
    details: { candidates, ...(choices.length > 0 ? { choices } : {}) },
  });
}

/** The line ends where more of a name was due. */
export function unfinishedCommand(grammar: Grammar, match: Match): CommandError {
  const before = wordsSoFar(match);
  const name = asTyped(grammar, match, before.join(' '));
  const choices = nextWords(grammar.tree, match.last.states);
  const span = commandSpan(match, before.length);
  if (choices.length === 0)
    return refusal({ code: 'not-allowed', message: `${name} has no command that can be used now.`, span });
  return refusal({
    code: 'missing-argument',
    message: `${name.trim()} needs ${choices.length > 1 ? 'one of: ' : ''}${listed(choices)}.`,
    span: { start: span.end, end: span.end },
    details: { choices, candidates: choices.map((choice) => [...before, choice].join(' ')) },
  });
}

export function ambiguousWord(match: Match, word: Word, keywords: readonly string[]): CommandError {
  return refusal({
    code: 'ambiguous-command',
    message: `${quotedName(word)} could mean any of: ${listed(keywords)}.`,
    span: { start: word.start, end: word.end },
    details: { candidates: keywords.map((keyword) => [...wordsSoFar(match), keyword].join(' ')) },
  });
}

export function ambiguousLine(match: Match, tied: readonly CommandCandidate[]): CommandError {
  const titles = tied.map(({ target }) => {
    const from = target.frame.chain.find(({ entry }) => entry.kind === 'collection' && entry.declared.name);
    return from ? `${target.name} (from ${from.entry.declared.name})` : target.name;
  });
  return refusal({
    code: 'ambiguous-command',
    message: `This fits several commands equally: ${listed(titles)}.`,
    span: commandSpan(match, tied[0]?.depth ?? 0),
    details: { candidates: tied.map(({ target }) => target.name) },
  });
}

export function deniedCommand(
  grammar: Grammar,
  target: Target,
  denial: Denial,
  medium: Medium,
): CommandError {
  const name = typedNameOf(grammar, target, medium);
  if (denial.reason === 'condition')
    return refusal({ code: 'not-allowed', message: `${name} is not available now.` });
  if (denial.reason === 'outside-mode') {
    const mode = target.stack.findLast(({ entry }) => entry.kind === 'mode')?.name;
    return refusal({
      code: 'unknown-command',
      message: `${name} is outside the ${mode} mode.`,
      hint: `${leadOf(grammar, atPrompt)}exit leaves it.`,
    });
  }
  const { scope } = denial;
  const choices = scope.entry.declared.allow ?? [];
  return refusal({
    code: 'not-allowed',
    message: `${name} is not allowed in ${scope.entry.kind === 'route' ? '@' : ''}${scope.name}.`,
    ...(choices.length > 0 ? { hint: `It allows: ${listed(choices)}.` } : {}),
    details: { choices },
  });
}
