import type { ParameterHelp, Session } from '@virgule/store';
import { type Draft, emptyDraft, type Range } from '../editor/draft.js';
import { type Marking, showDraft, spansOf } from '../editor/spans.js';
import type { Hint, Snapshot, Span } from '../snapshot.js';
import type { Check } from './check.js';
import type { Line, Search } from './line.js';
import { type Highlight, marksOf } from './marks.js';

type Entry = Pick<Snapshot, 'field' | 'hint' | 'menu'>;

/** No more problems than this are underlined, so that a line full of them stays quick. */
const mostFaults = 100;

function describeParameter({ kind, key, flag, type, default: fallback, description }: ParameterHelp): string {
  const name = kind.endsWith('flag') ? flag : key;
  const facts = [name === type ? name : `${name}: ${type}`, fallback && `default ${fallback}`, description];
  return facts.filter(Boolean).join(' · ');
}

function signatureOf({ command, parameter }: Check): Hint['signature'] {
  if (!command) return undefined;
  const { usage } = command;
  const at = parameter ? usage.indexOf(parameter.usage) : -1;
  if (!parameter || at === -1) return { before: usage, current: '', after: '' };
  return {
    before: usage.slice(0, at),
    current: parameter.usage,
    after: usage.slice(at + parameter.usage.length),
  };
}

function faultOf(draft: Draft, range: Range, marking: Marking): Hint['fault'] {
  const shown = (start: number, end: number): string =>
    spansOf(draft, { start, end }, marking)
      .map(({ text }) => text)
      .join('');
  return { before: shown(0, range.start), text: shown(range.start, range.end) };
}

function hintOf({ draft, check, insisted }: Line, marking: Marking): Hint | undefined {
  if (draft.text.trim() === '') return undefined;
  if (check.unfinished && draft.text.includes('\n'))
    return { kind: 'help', message: [{ text: 'The statement is unfinished.', tone: 'muted' }] };
  const { parameter, problems, batch = 0 } = check;
  const [problem] = problems;
  const signature = signatureOf(check);
  if (problem) {
    const message: Span[] = [{ text: problem.message, tone: 'error' }];
    if (problem.hint) message.push({ text: ` ${problem.hint}` });
    if (!insisted) return { kind: 'problem', message, signature };
    return {
      kind: 'refusal',
      message,
      signature,
      fault: problem.span && faultOf(draft, problem.span, marking),
    };
  }
  const about = batch > 1 ? `${batch} commands, to run in order` : parameter && describeParameter(parameter);
  if (!about && !signature) return undefined;
  return { kind: 'help', message: about ? [{ text: about, tone: 'muted' }] : [], signature };
}

function describeSearch({ query, items, selected }: Search): Entry {
  return {
    field: {
      kind: 'search',
      label: [{ text: 'search history: ', tone: 'accent' }],
      ...showDraft(query),
      suggestion: '',
    },
    hint:
      items.length > 0 ? undefined : { kind: 'help', message: [{ text: 'No line matches.', tone: 'muted' }] },
    menu: { items, selected },
  };
}

/** The line, or the search that has taken its place, as a view shows it. */
export function describeLine(line: Line, prompt: string, highlight: Highlight): Entry {
  if (line.search) return describeSearch(line.search);
  const { draft, check, menu, suggestion } = line;
  const faults = check.problems.slice(0, mostFaults).flatMap(({ span }) => span ?? []);
  const marking = {
    marks: marksOf(draft.text, check, highlight),
    faults,
    selection: line.viStatus?.selection,
  };
  const typed = menu.found ? draft.text.slice(menu.found.from, draft.cursor) : '';
  return {
    field: {
      kind: 'line',
      label: [{ text: prompt, tone: 'accent' }],
      suggestion,
      ...showDraft(draft, marking),
    },
    hint: hintOf(line, marking),
    menu: { items: menu.items, selected: menu.selected, typed, isPending: menu.pending !== undefined },
  };
}

/** The same with text that the line has yet to be given. Its completions are yet to come too. */
export function withTypedAhead(
  entry: Entry,
  draft: Draft,
  session: Pick<Session, 'inspect'>,
  highlight: Highlight,
): Entry {
  const marks =
    entry.field.kind === 'line' ? marksOf(draft.text, session.inspect(draft.text), highlight) : [];
  return {
    ...entry,
    field: { ...entry.field, ...showDraft(draft, { marks }), suggestion: '' },
    menu: { ...entry.menu, isPending: true },
  };
}

/** An entered line as it is left in the output, given its text with the secrets masked. */
export function describeEntered(
  session: Pick<Session, 'inspect'>,
  draft: Draft,
  masked: string,
  highlight: Highlight,
): Span[] {
  const shown = masked === draft.text ? draft : { ...emptyDraft, text: masked };
  return spansOf(
    shown,
    { start: 0, end: masked.length },
    { marks: marksOf(masked, session.inspect(masked), highlight) },
  );
}
