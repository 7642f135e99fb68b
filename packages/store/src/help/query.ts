import { type JsonSchema, t } from '@virgule/schema';
import type { CommandListing, Help } from '../api/help.js';
import { matchName } from '../line/by-name.js';
import { canRun } from '../line/choose.js';
import type { Stage } from '../line/match.js';
import { parametersOf } from '../run/context.js';
import type { View } from '../session/view.js';
import { barTo } from '../tree/access.js';
import { listAll, listBeneath, placesIn } from '../tree/list.js';
import { endingsAt, type Place, startPlaces, type Target, targetOf } from '../tree/walk.js';
import { describe } from './describe.js';

const mostOpened = 8;

/** A small group is listed with its commands; a large or computed one stands for them. */
function opened(view: View, target: Target): Target[] {
  const { kind, declared } = target.entry;
  const inner = kind === 'group' && !declared.children ? listBeneath(view, placesIn(view, target)) : [];
  return [
    target,
    ...(inner.length <= mostOpened ? inner.filter(({ entry }) => !entry.declared.setting) : []),
  ];
}

/** The help for the point that some command words lead to: the command or scope there, and all that is beneath. */
export function helpAt(view: View, places: readonly Place[], isArgv: boolean, topic?: Target): Help {
  const isTop = places.every(({ isStart }) => isStart);
  const named = places
    .flatMap((place) =>
      endingsAt(place)
        .filter(({ by }) => by !== 'default')
        .map(({ entry }) => targetOf(place, entry)),
    )
    .filter((target) => !barTo(view, target));
  const subject = topic ?? named.find(({ entry }) => !entry.declared.weak) ?? named[0];
  const beneath = listBeneath(view, places).filter(({ entry: { declared } }) => {
    // `set` stands for the settings, and there is nothing to leave in a one-shot run.
    const isFolded = declared.setting && subject?.entry.kind !== 'command';
    return !isFolded && !(declared.role && (!isTop || (isArgv && declared.role !== 'help')));
  });
  return {
    ...(subject ? { topic: describe(view, subject, isArgv) } : {}),
    commands: beneath
      .flatMap((target) => opened(view, target))
      .map((target) => describe(view, target, isArgv)),
  };
}

/** Help for a name; failing that, for the names that start with the query; failing that, for what mentions all its words. */
export function queryHelp(view: View, query: string, isArgv: boolean): Help {
  const { stages } = matchName(view, query);
  const last = stages.at(-1) as Stage;
  const named = last.word ? undefined : helpAt(view, last.places, isArgv);
  if (named && (named.topic || named.commands.length > 0)) return named;
  const all = listAll(view, startPlaces(view, view.stack));
  const typed = stages
    .flatMap(({ word }) => word?.value.replace(/^@/, '') ?? [])
    .join(' ')
    .toLowerCase();
  const words = query.toLowerCase().split(/\s+/);
  const isWhole = words.filter(Boolean).length === typed.split(' ').length;
  let found = isWhole ? all.filter(({ name }) => name.toLowerCase().startsWith(typed)) : [];
  if (found.length === 0) {
    found = all.filter(({ name, entry: { declared } }) => {
      const text = [name, declared.aliases, declared.summary, declared.description, declared.category]
        .join(' ')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }
  return { commands: found.map((target) => describe(view, target, isArgv)) };
}

function schemaOf(view: View, target: Target): JsonSchema {
  const fields = parametersOf(target)
    .toReversed()
    .map(({ key, type, required, fallback }) => [
      key,
      required || type.info.optional ? type : type.default(fallback?.()),
    ]);
  const data = view.dataOrNothing(target.frame, target.stack);
  const own = Object.fromEntries(Object.entries(Object.fromEntries(fields)).reverse());
  return t
    .object(own as never, { strict: true })
    .jsonSchema({ ...view.contextAt(undefined), data, values: {} });
}

export function listCommands(view: View): CommandListing[] {
  return listAll(view, startPlaces(view, view.stack))
    .filter((target) => target.entry.kind === 'command' || (target.entry.kind === 'group' && canRun(target)))
    .map((target) => {
      const { tool } = target.entry.declared;
      return {
        ...describe(view, target, false),
        ...(tool ? { tool: tool === true ? {} : tool } : {}),
        jsonSchema: () => schemaOf(view, target),
      };
    });
}
