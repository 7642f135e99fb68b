import type { Block, RichText } from '../api/blocks.js';
import type { CommandHelp, Help, ParameterHelp } from '../api/help.js';

type Row = readonly [RichText, RichText];

const longestListed = 34;
const mostListedChoices = 20;

/** What a parameter's usage does not already say about its values. */
function notesOn(parameter: ParameterHelp, usage: string): string[] {
  const { type, choices, required, default: initial, flag, ignoreCase, bare, env, deprecated } = parameter;
  const isFlag = usage[0] === '-';
  const isSwitch = isFlag && (type === 'boolean' || type === 'count');
  const saysType = usage.endsWith(type) || usage.includes(`<${type}>`) || usage.endsWith(`=${type}]`);
  const notes: string[] = [];
  if (choices && !usage.includes('|'))
    notes.push(
      choices.slice(0, mostListedChoices).join(', ') + (choices.length > mostListedChoices ? ', …' : ''),
    );
  else if (!saysType && !isSwitch && type !== 'string' && type !== 'text') notes.push(type);
  if (ignoreCase) notes.push('any case');
  if (initial !== undefined && !isSwitch) notes.push(`default: ${initial || '""'}`);
  if (isSwitch && initial === 'true') notes.push(`on by default; --no-${flag.slice(2)} turns it off`);
  if (isSwitch && type === 'count') notes.push('repeat it for more');
  if (bare !== undefined && bare !== 'true') notes.push(`alone: ${bare || '""'}`);
  if (required && isFlag) notes.push(env ? `required, or env: ${env}` : 'required');
  else if (env) notes.push(`env: ${env}`);
  if (deprecated !== undefined) notes.push(deprecated ? `deprecated: ${deprecated}` : 'deprecated');
  return notes;
}

function parameterRow(parameter: ParameterHelp): Row {
  const { kind, usage, short, aliases, description, type, flag } = parameter;
  const isPositional = kind === 'argument' || kind === 'slot';
  // The usage of a switch that is on by default is `--no-name`, but its description is of the switch itself.
  const unbracketed = !isPositional && type === 'boolean' ? flag : usage.replace(/^\[(.*)\]$/, '$1');
  const name = isPositional ? usage : [...(short ? [`-${short}`] : []), ...aliases, unbracketed].join(', ');
  const notes = notesOn(parameter, unbracketed);
  const note = notes.length > 0 ? `${description ? ' ' : ''}(${notes.join('; ')})` : '';
  return [[{ text: name, tone: 'accent' }], [description ?? '', { text: note, tone: 'muted' }]];
}

/** Splits a usage line into its name, slots included, and the arguments and flags that end it. */
const nameAndParameters = /^([^[]*?)((?: (?:<[^>]*>|\[.*|--.*))*)$/;

/** A list shows as much of each usage line as is short. */
function commandRow({ usage, summary }: CommandHelp, lead: string): Row {
  const own = usage.startsWith(lead) ? usage.slice(lead.length) : usage;
  const brief = own.replace(/ \[--.*/, '');
  const [, name = brief, rest = ''] = nameAndParameters.exec(brief) ?? [];
  const tail = brief.length > longestListed && rest ? ' …' : rest;
  return [
    [
      { text: name, tone: 'accent' },
      { text: tail, tone: 'muted' },
    ],
    summary ?? '',
  ];
}

function section(title: string, entries: readonly Row[]): Block[] {
  return entries.length > 0 ? [{ type: 'pairs', title, entries }] : [];
}

function lines(title: string, items: readonly string[]): Block[] {
  const text: RichText = [{ text: title, tone: 'strong' }, ...items.map((item) => `\n  ${item}`)];
  return items.length > 0 ? [{ type: 'text', text }] : [];
}

const labelled = (label: string, text: string): Block => ({
  type: 'text',
  text: [{ text: label, tone: 'strong' }, text],
});

/** Help as output. `heading` opens an overview; `lead` is left out of listed names. */
export function helpBlocks(
  { topic, commands }: Help,
  around: {
    readonly heading: readonly Block[];
    readonly globals: readonly ParameterHelp[];
    readonly globalsTitle: string;
    readonly lead: string;
  },
): Block[] {
  const categories = new Map<string, Row[]>([['Commands', []]]);
  for (const command of commands) {
    const category = command.category === topic?.category ? 'Commands' : (command.category ?? 'Commands');
    if (!categories.has(category)) categories.set(category, []);
    categories.get(category)?.push(commandRow(command, around.lead));
  }
  const ofKind = (...kinds: string[]): Row[] =>
    (topic?.parameters ?? []).filter(({ kind }) => kinds.includes(kind)).map(parameterRow);
  const about = [topic?.summary, topic?.description].filter(Boolean).join('\n\n');
  const blocks: Block[] = [
    ...(topic ? [labelled('Usage: ', topic.usage)] : around.heading),
    ...(about ? [{ type: 'text', text: about } as const] : []),
    ...section('Arguments', ofKind('slot', 'argument')),
    ...section('Flags', ofKind('flag', 'scope-flag')),
    ...[...categories].flatMap(([category, rows]) => section(category, rows)),
    ...lines('Rules', topic?.rules ?? []),
    ...lines('Examples', topic?.examples ?? []),
    ...(topic?.aliases.length ? [labelled('Aliases: ', topic.aliases.join(', '))] : []),
    ...section(around.globalsTitle, around.globals.map(parameterRow)),
  ];
  return blocks.flatMap((block, at): Block[] => (at === 0 ? [block] : [{ type: 'text', text: '' }, block]));
}
