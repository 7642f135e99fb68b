import type { Focus, Line, Parameter } from '@virgule/parser';
import type { Candidate } from '@virgule/schema';
import type { Offer } from '../api/inspection.js';

function dashedNamesOf({ name, flag, aliases, type, fallback }: Parameter, text: string): string[] {
  const { kind, short } = type.info;
  const isNegatable = kind === 'boolean' && (text.startsWith('--no') || fallback?.() === true);
  return [
    flag,
    ...aliases,
    ...(short && text === `-${short}` ? [text] : []),
    ...(isNegatable ? [`--no-${name}`] : []),
  ];
}

function candidateFor({ name, flag, type }: Parameter, value: string): Candidate {
  const { description, kind, label, deprecated } = type.info;
  let summary = description ?? (kind === 'boolean' ? undefined : label);
  if (value === `--no-${name}`) summary = `Turn off ${flag}`;
  if (deprecated !== undefined) summary = `Deprecated. ${deprecated}`.trim();
  return { value, ...(summary ? { summary } : {}), ...(value.endsWith('=') ? { partial: true } : {}) };
}

/** The names of arguments and flags that could stand at the cursor. They follow `others`, the offers that are made anyway. */
export function nameOffer(focus: Focus, line: Line, others: readonly Offer[]): Offer {
  const { text, names } = focus;
  const isOnlyOffer = others.every(({ candidates }) => candidates?.length === 0);
  const takesEquals = !(line.isArgv && line.options.argv === 'gnu');
  // Naming the one argument that is left would say nothing.
  const hasSeveralArguments = names.filter(({ kind }) => kind === 'argument').length > 1;
  const spellingsOf = (parameter: Parameter): string[] => {
    const { name, flag, kind, type } = parameter;
    if (type.info.deprecated !== undefined && /^-*$/.test(text)) return [];
    if (text[0] === '-') return dashedNamesOf(parameter, text);
    if (kind === 'global-flag') return [];
    if (focus.needsColon) return [`${name}:`];
    if (text === '' && isOnlyOffer) return parameter === focus.parameter ? [] : [flag];
    const isOffered = text === '' ? hasSeveralArguments : name.startsWith(text);
    return kind === 'argument' && takesEquals && isOffered ? [`${name}=`] : [];
  };
  const candidates = names.flatMap((parameter) =>
    spellingsOf(parameter).map((value) => candidateFor(parameter, value)),
  );
  if (text[0] === '-' && focus.allowsHelp) candidates.push({ value: '--help', summary: 'Show help' });
  return { candidates, write: String };
}
