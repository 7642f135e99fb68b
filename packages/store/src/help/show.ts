import type { Block } from '../api/blocks.js';
import type { Help } from '../api/help.js';
import type { Context, Store } from '../api/session.js';
import { type Grammar, globalFlagsFor } from '../line/grammar.js';
import type { Step } from '../line/step.js';
import { leadOf, type Medium } from '../line/usage.js';
import { helpBlocks } from './blocks.js';
import { describeParameter } from './describe.js';
import { helpAt, queryHelp } from './query.js';

type Viewer = Pick<Context, 'ui' | 'session'>;

function headingOf({ name, version, summary }: Store): Block[] {
  const about = `${version ? ` ${version}` : ''}${summary ? `: ${summary}` : ''}`;
  return [
    { type: 'text', text: [{ text: name, tone: 'strong' }, about] },
    { type: 'text', text: [{ text: 'Usage: ', tone: 'strong' }, `${name} <command> [arguments] [flags]`] },
  ];
}

/** An overview in argv also has the app's name and its global flags. */
function show(
  grammar: Grammar,
  { ui, session }: Viewer,
  help: Help,
  how: Medium & { isOverview: boolean },
): Help {
  const globalFlags = how.isOverview ? globalFlagsFor(grammar, how) : [];
  const blocks = helpBlocks(help, {
    heading: how.isOverview && how.isArgv ? headingOf(session.store) : [],
    globals: globalFlags.flatMap(({ parameters }) => parameters.map(describeParameter)),
    lead: how.isArgv ? leadOf(grammar, how) : '',
  });
  for (const block of blocks) ui.show(block);
  return help;
}

/** Shows the help for a query, and gives it; nothing if nothing matches. */
export function showQueriedHelp(
  grammar: Grammar,
  viewer: Viewer,
  query: string,
  medium: Medium,
): Help | undefined {
  const help = queryHelp(grammar, query, medium);
  if (!help.topic && help.commands.length === 0) return undefined;
  return show(grammar, viewer, help, { isArgv: medium.isArgv, isOverview: query === '' });
}

/** Shows the help that a `-h` in a step asks for, and gives it. */
export function showStepHelp({ grammar, match, chosen }: Step, viewer: Viewer): Help {
  const stage = chosen?.stage ?? match.last;
  const isOverview = stage === match.stages[0];
  // `db -h` asks about the scope, even if `db` alone would run its default command.
  const topic = chosen?.ending.by === 'default' && !isOverview ? undefined : chosen?.target;
  const help = helpAt(grammar, stage.states, match.line, topic);
  return show(grammar, viewer, help, { isArgv: match.line.isArgv, isOverview });
}
