import { didYouMean, suggest, t } from '@virgule/schema';
import type { Block } from '../api/blocks.js';
import type { Help } from '../api/help.js';
import type { Session } from '../api/session.js';
import { failure } from '../base/failure.js';
import type { Declaration } from '../declare/declaration.js';
import { helpBlocks } from '../help/blocks.js';
import { describeParameter, leadOf } from '../help/describe.js';
import { helpAt, queryHelp } from '../help/query.js';
import type { Stage } from '../line/match.js';
import type { Step } from '../line/step.js';
import type { CommandContext } from '../run/context.js';

export const builtInCategory = 'Built in';

function show(context: CommandContext, help: Help, isOverview: boolean): Help {
  const { view, occasion } = context;
  const { name, version, summary } = view.core.store;
  const { isArgv } = occasion;
  const title = [
    { text: name, tone: 'strong' } as const,
    `${version ? ` ${version}` : ''}${summary ? `: ${summary}` : ''}`,
  ];
  const heading: Block[] = [
    { type: 'text', text: title },
    { type: 'text', text: [{ text: 'Usage: ', tone: 'strong' }, `${name} <command> [arguments] [flags]`] },
  ];
  const globals = view.globalsFor(occasion).flatMap(({ parameters }) => parameters.map(describeParameter));
  const blocks = helpBlocks(help, {
    heading: isOverview && isArgv ? heading : [],
    globals: isOverview ? globals : [],
    lead: isArgv ? leadOf(view, true) : '',
  });
  for (const block of blocks) context.ui.show(block);
  return help;
}

/** Shows the help that a `-h` in a step asks for. */
export function showHelpAt(context: CommandContext, { match, reading }: Step): Help {
  const depth = reading?.option.depth ?? match.stages.length - 1;
  const { places } = match.stages[depth] as Stage;
  const topic = reading?.option.ending.by === 'default' && depth > 0 ? undefined : reading?.option.target;
  return show(context, helpAt(context.view, places, match.line.isArgv, topic), depth === 0);
}

/** The words that can follow those of the query so far. */
function nextWords(
  session: Session,
  text: string,
  words: readonly string[],
): { value: string; summary?: string }[] {
  const before = words.at(-1) === text ? words.slice(0, -1) : words;
  const { offers } = session.expected([...before, text]);
  return offers
    .slice(0, 1)
    .flatMap(({ candidates = [] }) =>
      candidates.map((one) => (typeof one === 'string' ? { value: one } : one)),
    );
}

export const helpCommand = (): Declaration => ({
  name: 'help',
  aliases: ['?'],
  summary: 'List the commands, explain one, or search them',
  category: builtInCategory,
  role: 'help',
  args: {
    topic: t
      .rest(t.string())
      .describe('A command, the start of a name, or words to look for')
      .complete(({ session, text, values }) =>
        nextWords(session as Session, text, (values.topic ?? []) as string[]),
      ),
  },
  run({ topic }, given) {
    const context = given as CommandContext;
    const query = (topic as string[]).join(' ');
    const help = queryHelp(context.view, query, context.occasion.isArgv);
    if (help.topic || help.commands.length > 0) return show(context, help, query === '');
    if (context.holdsSecretLine)
      throw failure('Give help the name of a command, without its values.', { code: 'extra-argument' });
    const candidates = suggest(
      query,
      context.session.commands().flatMap(({ name }) => [name, name.split(' ')[0] as string]),
    );
    throw failure(`No command's name or help has ${JSON.stringify(query.slice(0, 60))} in it.`, {
      code: 'unknown-command',
      hint: didYouMean(candidates),
      details: { candidates },
    });
  },
});
