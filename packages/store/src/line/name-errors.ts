import type { Word } from '@virgule/parser';
import { didYouMean, suggest } from '@virgule/schema';
import { type CommandError, refusal, type Span } from '../api/errors.js';
import { leadOf, spokenName } from '../help/describe.js';
import type { View } from '../session/view.js';
import { type Bar, isShown } from '../tree/access.js';
import { listBeneath, targetsFrom } from '../tree/list.js';
import type { Place, Target } from '../tree/walk.js';
import type { Reading } from './choose.js';
import { keywordsAt, nearKeywords } from './keywords.js';
import type { Match, Stage } from './match.js';

const mostListed = 12;

/** What follows an equals sign is a value, and may be secret. */
const shown = (text: string): string => JSON.stringify(text.replace(/(?<==|^.{59}).+/s, '…'));

function listed(names: readonly string[]): string {
  const more = names.length > mostListed ? ` and ${names.length - mostListed} more` : '';
  return `${names.slice(0, mostListed).join(', ')}${more}`;
}

/** The stretch of the first `depth` command words. */
export function commandSpan({ stages }: Match, depth: number): Span {
  const first = stages[0] as Stage;
  const start = first.word?.start ?? first.from;
  return { start, end: stages[depth - 1]?.word?.end ?? start };
}

/** The command words before the last stage. Those in slots are left out, since one may be secret. */
function wordsBefore({ stages }: Match): string[] {
  return stages
    .slice(0, -1)
    .map(({ word }, at) =>
      stages[at + 1]?.places.every(({ slots }) => slots.at(-1) === word) ? '…' : word?.value,
    )
    .map(String);
}

function spoken(view: View, { line }: Match, words: readonly string[]): string {
  return `${words[0]?.[0] === '@' && !line.isArgv ? '' : leadOf(view, line.isArgv)}${words.join(' ')}`;
}

/** The words that could come next, slots included. */
function nextWords(view: View, places: readonly Place[]): string[] {
  const slots = places.flatMap((place) => {
    const node = place.node.slot;
    const targets = node ? [...targetsFrom(view, { ...place, node, isStart: false })] : [];
    return node && targets.some((target) => isShown(view, target)) ? [node.word] : [];
  });
  const keywords = keywordsAt(view, places).filter(
    ({ isAlias, target }) => !isAlias && !target.entry.declared.role,
  );
  return [...new Set([...keywords.map(({ word }) => word), ...slots])];
}

export function unknownCommand(view: View, match: Match, whole: Word): CommandError {
  const last = match.stages.at(-1) as Stage;
  const { places, word } = match.partly ?? { places: last.places, word: whole };
  const pieces = whole.value
    .slice(0, word.start - whole.start)
    .split('.')
    .filter(Boolean);
  const before = [...wordsBefore(match), ...pieces];
  const typed = word.value.replace(/^@/, '');
  const known = nearKeywords(view, places, typed);
  const aliases = before.length === 0 ? (view.aliases?.keys() ?? []) : [];
  const isRoute = (name: string): boolean =>
    known.some((one) => one.word === name && one.node.scope?.kind === 'route');
  let candidates = suggest(typed, [...known.map((keyword) => keyword.word), ...aliases]).map((name) =>
    [...before, isRoute(name) ? `@${name}` : name].join(' '),
  );
  if (candidates.length === 0 && before.length === 0) {
    const endsAlike = ({ name }: Target): boolean => name.endsWith(` ${typed}`);
    candidates = listBeneath(view, places)
      .filter(endsAlike)
      .slice(0, 3)
      .map(({ name }) => name);
  }
  const isSetting = places.some(({ node }) => node.endings.some(({ entry }) => entry.declared.weak));
  const choices = before.length > 0 ? nextWords(view, places) : [];
  const help = match.line.isArgv ? `${leadOf(view, true)}--help` : `${leadOf(view, false)}help`;
  const guess = didYouMean(candidates.map((name) => spoken(view, match, name.split(' '))));
  return refusal({
    code: 'unknown-command',
    message:
      before.length > 0 && !isSetting
        ? `${spoken(view, match, before)} has no command ${shown(word.value)}.`
        : `There is no ${isSetting ? 'setting' : 'command'} ${shown(word.value)}.`,
    span: { start: word.start, end: word.end },
    hint: guess ?? (choices.length > 0 ? `Choices: ${listed(choices)}.` : `${help} lists the commands.`),
    details: { candidates, ...(choices.length > 0 ? { choices } : {}) },
  });
}

/** The line ends where more of a name was due. */
export function unfinishedCommand(view: View, match: Match): CommandError {
  const before = wordsBefore(match);
  const choices = nextWords(view, (match.stages.at(-1) as Stage).places);
  const span = commandSpan(match, before.length);
  if (choices.length === 0) {
    const message = `${spoken(view, match, before)} has no command that can be used now.`;
    return refusal({ code: 'not-allowed', message, span });
  }
  return refusal({
    code: 'missing-argument',
    message: `${spoken(view, match, before).trim()} needs ${choices.length > 1 ? 'one of: ' : ''}${listed(choices)}.`,
    span: { start: span.end, end: span.end },
    details: { choices, candidates: choices.map((choice) => [...before, choice].join(' ')) },
  });
}

export function ambiguousWord(match: Match, word: Word, keywords: readonly string[]): CommandError {
  return refusal({
    code: 'ambiguous-command',
    message: `${shown(word.value)} could mean any of: ${listed(keywords)}.`,
    span: { start: word.start, end: word.end },
    details: { candidates: keywords.map((keyword) => [...wordsBefore(match), keyword].join(' ')) },
  });
}

export function ambiguousLine(match: Match, tied: readonly Pick<Reading, 'option'>[]): CommandError {
  const titles = tied.map(({ option: { target } }) => {
    const from = target.frame.chain.find(({ entry }) => entry?.kind === 'collection' && entry.declared.name);
    return from ? `${target.name} (from ${from.entry?.declared.name})` : target.name;
  });
  return refusal({
    code: 'ambiguous-command',
    message: `This fits several commands equally: ${listed(titles)}.`,
    span: commandSpan(match, tied[0]?.option.depth ?? 0),
    details: { candidates: tied.map(({ option }) => option.target.name) },
  });
}

export function barred(view: View, target: Target, bar: Bar, isArgv: boolean, span?: Span): CommandError {
  const name = spokenName(view, target, isArgv);
  const where = span ? { span } : {};
  if (bar === 'condition')
    return refusal({ code: 'not-allowed', message: `${name} is not available now.`, ...where });
  if (bar === 'outside') {
    const mode = target.stack.findLast(({ entry }) => entry?.kind === 'mode')?.name;
    const hint = `${leadOf(view, false)}exit leaves it.`;
    return refusal({
      code: 'unknown-command',
      message: `${name} is outside the ${mode} mode.`,
      hint,
      ...where,
    });
  }
  const choices = bar.entry?.declared.allow ?? [];
  return refusal({
    code: 'not-allowed',
    message: `${name} is not allowed in ${bar.entry?.kind === 'route' ? '@' : ''}${bar.name}.`,
    ...(choices.length > 0 ? { hint: `It allows: ${listed(choices)}.` } : {}),
    details: { choices },
    ...where,
  });
}
