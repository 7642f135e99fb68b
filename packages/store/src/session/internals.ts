import type { Internals } from '../declare/internals.js';
import { showQueriedHelp } from '../help/show.js';
import { matchName } from '../line/by-name.js';
import { checkAlias, lineOfAlias } from '../line/check-alias.js';
import type { Grammar } from '../line/grammar.js';
import { holdsSecretLine } from '../line/secret-spans.js';
import type { BuiltInCall } from '../run/runtime.js';
import { listBeneath } from '../tree/list.js';
import { contextAt } from '../tree/stack.js';
import type { Target } from '../tree/target.js';
import type { SharedSession } from './shared.js';

/** What is shown beneath a command's name, whichever table it is in. */
function targetsBeneath(grammar: Grammar, { name }: Target): Target[] {
  const entered = grammar.scopes.stack.findLast((scope) => name.startsWith(`${scope.name} `));
  const typedName = name.slice(entered?.name.length ?? 0);
  return listBeneath(grammar.tree, matchName(grammar, typedName).last.states);
}

/** What one call of a built-in command may do. */
export function createInternals(
  { aliases, settings }: Pick<SharedSession, 'aliases' | 'settings'>,
  call: BuiltInCall,
  enteredScope: string | undefined,
): Internals {
  const { grammar, target, values, context } = call;
  return {
    enteredScope,
    isQuiet: call.isQuiet === true,
    showHelp: (query) => showQueriedHelp(grammar, context, query, call),
    holdsSecretLine: () => holdsSecretLine(grammar, target.entry.declared, values),
    async defineAlias(name, line) {
      checkAlias(grammar, name, line);
      await aliases.set(name, line);
    },
    async removeAlias(name) {
      lineOfAlias(grammar.aliases, name);
      await aliases.delete(name);
    },
    settingsBeneath: () =>
      targetsBeneath(grammar, target).flatMap(({ entry, frame, stack }) => {
        const { setting } = entry.declared;
        return setting
          ? [{ setting, value: settings.get(setting, contextAt(grammar.tree, frame, stack)) }]
          : [];
      }),
    storeSetting: (setting, value) => settings.set(setting, value, context),
  };
}
