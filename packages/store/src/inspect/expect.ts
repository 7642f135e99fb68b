import { type Focus, type Parameter, quote, type Word } from '@virgule/parser';
import type { Candidate, Completer, Type } from '@virgule/schema';
import type { Expectation, Offer } from '../api/inspection.js';
import { slotKeys } from '../declare/shape.js';
import { type Keyword, keywordsAt } from '../line/keywords.js';
import type { Stage } from '../line/match.js';
import { type Input, readPlan } from '../line/plan.js';
import type { Step } from '../line/step.js';
import type { View } from '../session/view.js';
import { isShown } from '../tree/access.js';
import { targetsFrom } from '../tree/list.js';
import { argumentFrameOf, type Place, type Target } from '../tree/walk.js';
import { clamp, stepAt } from './inspect.js';

function summaryOf({ node, target, isAlias }: Keyword): string | undefined {
  const { entry } = target;
  if (entry.node === node || isAlias) return entry.declared.summary;
  return [...(node.keywords?.keys() ?? []), ...(node.slot ? [node.slot.word] : [])].slice(0, 8).join(', ');
}

function keywordOffer(
  view: View,
  places: readonly Place[],
  text: string,
  lead: string,
  hasPrefix: boolean,
): Offer {
  const wantsRoute = text[0] === '@';
  const candidates: Candidate[] = [];
  for (const keyword of keywordsAt(view, places)) {
    const { word, node, isAlias, target } = keyword;
    const isRoute = node.scope?.kind === 'route';
    // What every scope has would crowd a route's own commands; an alias, the name that it repeats.
    const isClutter = isAlias || (target.entry.declared.role && target.stack !== view.stack);
    if ((wantsRoute && !isRoute) || (isClutter && (text === '' || !word.startsWith(text.toLowerCase()))))
      continue;
    const summary = summaryOf(keyword);
    candidates.push({
      value: isRoute && (wantsRoute || !hasPrefix) ? `@${word}` : word,
      summary: summary || undefined,
    });
  }
  if (!wantsRoute && places.some(({ isStart, stack }) => isStart && stack === view.stack)) {
    for (const [value, summary] of view.aliases ?? []) candidates.push({ value, summary });
  }
  return { candidates, write: (value) => (value[0] === '@' ? value : lead + value) };
}

/** The types that have candidates of their own. */
function leavesOf(type: Type<unknown>): Type<unknown>[] {
  const { members, completer } = type.info;
  return members && !completer ? members.flatMap(leavesOf) : [type];
}

function valueOffers(
  view: View,
  target: Target | undefined,
  parameter: Parameter,
  type: Type<unknown>,
  write: Offer['write'],
): Offer[] {
  if (parameter.type.info.secret) return [];
  const name = parameter.key;
  const attached = view.core.store.completers.filter(
    ({ command, key = name }) => command === target?.name && key === name,
  );
  const own = parameter.type.info.completer;
  const types = own && parameter.type.info.kind !== 'pairs' ? [parameter.type] : leavesOf(type);
  const completers = [...attached.map(({ completer }) => completer), target?.entry.declared.complete];
  return [
    ...types.flatMap((leaf) => {
      const { completer, paths } = leaf.info;
      return completer || paths ? [{ name, write, type: leaf, completer }] : [];
    }),
    ...completers.flatMap((completer) => (completer ? [{ name, write, completer }] : [])),
  ];
}

function slotOffers(view: View, places: readonly Place[], write: Offer['write']): Offer[] {
  const seen = new Set<unknown>();
  return places.flatMap((place) => {
    const node = place.node.slot;
    return [...(node ? targetsFrom(view, { ...place, node, isStart: false }, 'any') : [])].flatMap(
      (target) => {
        const { path, signature } = target.entry.shape;
        const key = slotKeys(path)[place.slots.length];
        const parameter = signature.parameters.find((one) => one.key === key);
        if (!parameter || !isShown(view, target)) return [];
        // Commands that share a slot often share its completer, which is asked once.
        const isNew = ({ completer, type }: Offer): boolean =>
          !seen.has(completer ?? type) && Boolean(seen.add(completer ?? type));
        return valueOffers(view, target, parameter, parameter.type, write).filter(isNew);
      },
    );
  });
}

function nameOffer({ names, text, parameter: here, needsColon }: Focus, isAlone: boolean): Offer {
  const candidates = names.flatMap((parameter): Candidate[] => {
    const { name, flag, aliases, kind, type } = parameter;
    const summary = type.info.description ?? (type.info.kind === 'boolean' ? undefined : type.info.label);
    const item = (value: string): Candidate => ({
      value,
      ...(summary ? { summary } : {}),
      ...(value.endsWith('=') ? { partial: true } : {}),
    });
    if (text[0] === '-') {
      const negated =
        type.info.kind === 'boolean' && (text.startsWith('--no') || parameter.fallback?.() === true);
      const short = type.info.short && text === `-${type.info.short}` ? [text] : [];
      return [flag, ...aliases, ...short, ...(negated ? [`--no-${name}`] : [])].map(item);
    }
    if (kind === 'global-flag') return [];
    if (needsColon) return [item(`${name}:`)];
    if (text === '') return isAlone && parameter !== here ? [item(flag)] : [];
    return kind === 'argument' && name.startsWith(text) ? [item(`${name}=`)] : [];
  });
  return { candidates, write: String };
}

/** Whether a bare value could be taken for a keyword or an alias. */
function isKeyword(view: View, places: readonly Place[], value: string): boolean {
  const forms = [value, value.replace(/\..*/s, '')].map((form) => form.replace(/^@/, '').toLowerCase());
  const { abbreviations } = view.core.store.options;
  const fits = (keyword: string): boolean =>
    forms.some((form) => (abbreviations && form !== '' ? keyword.startsWith(form) : keyword === form));
  return (
    Boolean(view.aliases?.has(value)) ||
    places.some(({ node }) =>
      [...(node.keywords?.keys() ?? [])].some((keyword) => fits(keyword.toLowerCase())),
    )
  );
}

function offersAt(view: View, step: Step, cursor: number): Omit<Expectation, 'context'> | undefined {
  const { match, binding, reading } = step;
  const { line, partly } = match;
  const holds = (word: Word | undefined): boolean =>
    word !== undefined && word.start <= cursor && cursor <= word.end;
  const stage: Stage | undefined = match.stages.find(({ word }) => holds(word));
  const focus = binding.focus();
  const word = stage?.word;
  const here =
    focus ?? (word && view.core.store.noArguments.bind(line, { from: (stage as Stage).from }).focus());
  const span = here ?? word;
  if (!span) return undefined;
  const text = here?.text ?? '';
  const hasPrefix = stage === match.stages[0] && step.start < span.start;

  if (stage && word && !word.shields && text.includes('.')) {
    const isLast = stage === match.stages.at(-1);
    const start = word.start + text.lastIndexOf('.') + 1;
    const inner = isLast ? partly : undefined;
    if (inner?.word.start === start) {
      const piece = text.slice(start - word.start);
      return {
        from: start,
        to: inner.word.end,
        text: piece,
        offers: [keywordOffer(view, inner.places, piece, '', true)],
      };
    }
  }
  const write = (value: string): string | undefined => {
    const written = here?.write(value);
    if (line.isArgv || !stage || !written?.startsWith(value) || !isKeyword(view, stage.places, value))
      return written;
    return quote(value, { dialect: line.options.dialect, always: true }) + written.slice(value.length);
  };

  const offers: Offer[] = [];
  if (stage && text[0] !== '-') {
    const { prefix, options } = view.core.store;
    const lead =
      stage === match.stages[0] &&
      !hasPrefix &&
      options.onText &&
      !line.isArgv &&
      step.start === span.start &&
      !line.text.slice(0, span.start).trim()
        ? prefix
        : '';
    offers.push(
      keywordOffer(view, stage.places, text, lead, hasPrefix || stage !== match.stages[0]),
      ...slotOffers(view, stage.places, write),
    );
  }
  if (focus && !reading?.option.bar) {
    const { parameter, type } = focus;
    if (parameter && type && parameter.kind !== 'slot')
      offers.push(...valueOffers(view, reading?.option.target, parameter, type, write));
    offers.push(
      nameOffer(
        focus,
        offers.every(({ candidates }) => candidates?.length === 0),
      ),
    );
  }
  return { from: span.start, to: span.end, text, offers };
}

/** Text has no grammar, so its word is whatever stands between spaces, and is written as it is. */
function inFreeText(view: View, text: string, cursor: number, completer: Completer): Expectation {
  let [from, to] = [cursor, cursor];
  while (text[from - 1]?.trim()) from--;
  while (text[to]?.trim()) to++;
  const context = {
    ...view.contextAt(undefined),
    data: view.dataOrNothing(undefined, view.stack),
    values: { text },
  };
  return {
    from,
    to,
    text: text.slice(from, cursor),
    offers: [{ completer, name: 'text', write: String }],
    context,
  };
}

/** What could be typed at a cursor. */
export function expect(view: View, input: Input, given: number | undefined): Expectation {
  const cursor = clamp(input, given);
  const plan = readPlan(view, typeof input !== 'string' && input.length === 0 ? [''] : input, cursor);
  if (plan.textHandler?.completeText)
    return inFreeText(view, plan.text, cursor, plan.textHandler.completeText);
  const step = stepAt(plan);
  const found = step && offersAt(view, step, step.match.line.options.cursor ?? cursor);
  const target = step?.reading?.option.target;
  const frame = target && argumentFrameOf(target);
  const data = view.dataOrNothing(frame, target?.stack ?? step?.match.stages.at(-1)?.places[0]?.stack);
  const context = { ...view.contextAt(undefined), data, values: step?.binding.values ?? {} };
  if (!step || !found) return { from: cursor, to: cursor, text: '', offers: [], context };
  const { start, end } = step.match.line.locate({ start: found.from, end: found.to });
  return { ...found, from: start, to: end, context };
}
