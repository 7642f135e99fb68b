// Chooses what help is about: the topic that some words name, or the commands that a search finds.
import type { Help } from '../api/help.js';
import { matchName } from '../line/by-name.js';
import type { Grammar } from '../line/grammar.js';
import type { Match } from '../line/match.js';
import type { Medium } from '../line/usage.js';
import { denialFor } from '../tree/access.js';
import { listAll, listBeneath, listMembers } from '../tree/list.js';
import type { Target } from '../tree/target.js';
import { endingsAt, type MatchState, startStates, type Tree, targetOf } from '../tree/walk.js';
import { describeCommand } from './describe.js';

const mostListedMembers = 8;

/** A small group is listed with its commands; a large or computed one stands for them. */
function withFewMembers(tree: Tree, target: Target): Target[] {
  const { kind, declared } = target.entry;
  const members = kind === 'group' && !declared.children ? listMembers(tree, target) : [];
  if (members.length > mostListedMembers) return [target];
  return [target, ...members.filter(({ entry }) => !entry.declared.setting)];
}

/** The command or scope whose name ends at some states. */
function topicAt(tree: Tree, states: readonly MatchState[]): Target | undefined {
  const named = states
    .flatMap((state) =>
      endingsAt(state)
        .filter(({ by }) => by !== 'default')
        .map(({ entry }) => targetOf(state, entry)),
    )
    .filter((target) => !denialFor(tree, target));
  return named.find(({ entry }) => !entry.declared.isFallback) ?? named[0];
}

/** The help for the point that some command words lead to: the command or scope there, and all that is beneath. */
export function helpAt(
  grammar: Grammar,
  states: readonly MatchState[],
  medium: Medium,
  topic = topicAt(grammar.tree, states),
): Help {
  const { tree } = grammar;
  const isTop = states.every(({ isStart }) => isStart);
  const isListed = ({ entry: { declared } }: Target): boolean => {
    // `set` stands for the settings, except in its own help.
    if (declared.setting) return topic?.entry.kind === 'command';
    // Built-in commands are listed once, at the top. A one-shot run has nothing to leave or to make an alias for.
    return !declared.builtIn || (isTop && (!medium.isArgv || declared.builtIn === 'help'));
  };
  return {
    ...(topic ? { topic: describeCommand(grammar, topic, medium) } : {}),
    commands: listBeneath(tree, states)
      .filter(isListed)
      .flatMap((target) => withFewMembers(tree, target))
      .map((target) => describeCommand(grammar, target, medium)),
  };
}

/** The commands whose names start with a query; failing that, those whose help mentions all its words. */
function search({ tree, scopes }: Grammar, query: string, { stages }: Match): Target[] {
  const all = listAll(tree, startStates(tree, scopes.stack));
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const nameSoFar = stages.flatMap(({ word }) => word?.value.replace(/^@/, '').toLowerCase() ?? []).join(' ');
  const isAllName = words.length === nameSoFar.split(' ').length;
  const byName = isAllName ? all.filter(({ name }) => name.toLowerCase().startsWith(nameSoFar)) : [];
  if (byName.length > 0) return byName;
  return all.filter(({ name, entry }) => {
    const { aliases, summary, description, category } = entry.declared;
    const text = [name, aliases, summary, description, category].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** The help for a name, or else for what a search for the query finds. */
export function queryHelp(grammar: Grammar, query: string, medium: Medium): Help {
  const match = matchName(grammar, query);
  const named = match.last.word ? undefined : helpAt(grammar, match.last.states, medium);
  if (named && (named.topic || named.commands.length > 0)) return named;
  return {
    commands: search(grammar, query, match).map((target) => describeCommand(grammar, target, medium)),
  };
}
