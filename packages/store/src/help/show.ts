import type { Block } from '../api/blocks.js';
import type { Help, ParameterHelp } from '../api/help.js';
import type { Context, Store } from '../api/session.js';
import { type Grammar, globalFlagsFor } from '../line/grammar.js';
import type { Step } from '../line/step.js';
import { leadOf, type Medium } from '../line/usage.js';
import { helpBlocks } from './blocks.js';
import { describeParameters } from './describe.js';
import { helpAt, queryHelp } from './query.js';

type Viewer = Pick<Context, 'ui' | 'session'>;

function headingOf({ name, version, summary }: Store): Block[] {
  const about = `${version ? ` ${version}` : ''}${summary ? `: ${summary}` : ''}`;
  return [
    { type: 'text', text: [{ text: name, tone: 'strong' }, about] },
    { type: 'text', text: [{ text: 'Usage: ', tone: 'strong' }, `${name} <command> [arguments] [flags]`] },
  ];
}

/** The global flags that set the configuration, less those that a topic's own flags hide. */
function configurationFlags(
  globals: readonly ParameterHelp[],
  { config }: Store,
  { topic }: Help,
): ParameterHelp[] {
  const keys = config && topic ? [...Object.keys(config.fields), 'config'] : [];
  return globals.filter(
    ({ key, flag }) => keys.includes(key) && !topic?.parameters.some((own) => own.flag === flag),
  );
}

/** In argv, an overview also has the app's name and its global flags, and a topic has those of the configuration. */
function show(
  grammar: Grammar,
  { ui, session }: Viewer,
  help: Help,
  how: Medium & { isOverview: boolean },
): Help {
  const globals = describeParameters(globalFlagsFor(grammar, how));
  const blocks = helpBlocks(help, {
    heading: how.isOverview && how.isArgv ? headingOf(session.store) : [],
    globals: how.isOverview ? globals : configurationFlags(globals, session.store, help),
    globalsTitle: how.isOverview ? 'Global flags' : 'Configuration flags',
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
