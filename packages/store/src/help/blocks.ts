import type { Block, RichText } from '../api/blocks.js';
import type { CommandHelp, Help, ParameterHelp } from '../api/help.js';

type Row = readonly [RichText, RichText];

const longestListed = 34;

function parameterRow(parameter: ParameterHelp): Row {
  const { kind, usage, short, aliases, type, description, choices, required } = parameter;
  const bare = usage.replace(/^\[(.*)\]$/, '$1');
  const name =
    kind === 'argument' || kind === 'slot'
      ? usage
      : [...(short ? [`-${short}`] : []), ...aliases, bare].join(', ');
  const isPlain =
    bare.endsWith(type) ||
    bare.endsWith(`<${type}>`) ||
    /^(string|text)$/.test(type) ||
    (type === 'boolean' && bare[0] === '-');
  const notes = [
    ...(choices && !bare.includes('|')
      ? [choices.slice(0, 20).join(', ') + (choices.length > 20 ? ', …' : '')]
      : isPlain
        ? []
        : [type]),
    ...(parameter.default === undefined || (type === 'boolean' && bare[0] === '-')
      ? []
      : [`default: ${parameter.default || '""'}`]),
    ...(required && bare[0] === '-' ? ['required'] : []),
  ];
  const note = notes.length > 0 ? `${description ? ' ' : ''}(${notes.join('; ')})` : '';
  return [[{ text: name, tone: 'accent' }], [description ?? '', { text: note, tone: 'muted' }]];
}

/** A list shows as much of each usage line as is short. */
function commandRow({ usage, summary }: CommandHelp, lead: string): Row {
  const own = usage.startsWith(lead) ? usage.slice(lead.length) : usage;
  const brief = own.replace(/ \[--.*/, '');
  const [, name = brief, rest = ''] = /^([^[]*?)((?: (?:<[^>]*>|\[.*|--.*))*)$/.exec(brief) ?? [];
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
    ...section('Global flags', around.globals.map(parameterRow)),
  ];
  return blocks.flatMap((block, at): Block[] => (at === 0 ? [block] : [{ type: 'text', text: '' }, block]));
}
