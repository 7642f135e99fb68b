import type { Candidate } from '@virgule/schema';
import type { Offer } from '../api/inspection.js';
import type { Grammar } from '../line/grammar.js';
import { allKeywordsAt, type Keyword, keywordsAt } from '../line/keywords.js';
import type { MatchState } from '../tree/walk.js';

const mostInSummary = 8;

/** A word that only starts longer names is summed up by the words that can follow it. */
function summaryOf({ node, target: { entry }, isAlias }: Keyword): string | undefined {
  if (entry.node === node || isAlias) return entry.declared.summary;
  const nextWords = [...(node.keywords?.keys() ?? []), ...(node.slot ? [node.slot.word] : [])];
  return nextWords.slice(0, mostInSummary).join(', ');
}

interface KeywordPlace {
  /** What has been typed of the word. */
  readonly text: string;
  /** Whether nothing stands before it in its command, not even the prefix. A route is then offered with its `@`. */
  readonly isBare: boolean;
  /** What has to be put before a command for it not to be free text. */
  readonly lead?: string;
}

/** The keywords, and the user's aliases, that could come next. */
export function keywordOffer(
  { tree, scopes, aliases }: Grammar,
  states: readonly MatchState[],
  { text, isBare, lead = '' }: KeywordPlace,
): Offer {
  const wantsRoute = text[0] === '@';
  const candidates: Candidate[] = [];
  for (const keyword of keywordsAt(tree, states)) {
    const { word, node, isAlias, target } = keyword;
    const isRoute = node.scope?.kind === 'route';
    // An alias repeats a name, and the built-ins would crowd a route's own commands. They wait until one is begun.
    const isClutter = isAlias || (target.entry.declared.builtIn && target.stack !== scopes.stack);
    if (isClutter && (text === '' || !word.startsWith(text.toLowerCase()))) continue;
    if (wantsRoute && !isRoute) continue;
    const value = isRoute && (wantsRoute || isBare) ? `@${word}` : word;
    candidates.push({ value, summary: summaryOf(keyword) || undefined });
  }
  if (!wantsRoute && states.some(({ isStart, stack }) => isStart && stack === scopes.stack)) {
    for (const [value, summary] of aliases) candidates.push({ value, summary });
  }
  return { candidates, write: (value) => (value[0] === '@' ? value : lead + value) };
}

/** Whether a bare value could be taken for a keyword or an alias. */
export function readsAsKeyword(
  { syntax, aliases }: Grammar,
  states: readonly MatchState[],
  value: string,
): boolean {
  const [firstPiece = ''] = value.split('.', 1);
  const forms = [value, firstPiece].map((form) => form.replace(/^@/, '').toLowerCase());
  const fits = (keyword: string): boolean =>
    forms.some((form) => (syntax.abbreviations && form !== '' ? keyword.startsWith(form) : keyword === form));
  return aliases.has(value) || allKeywordsAt(states).some((keyword) => fits(keyword.toLowerCase()));
}
