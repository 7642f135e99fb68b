import { type JsonSchema, type Type, t } from '@virgule/schema';
import type { CommandListing } from '../api/help.js';
import type { Grammar } from '../line/grammar.js';
import { atPrompt } from '../line/usage.js';
import { listAll } from '../tree/list.js';
import { isModeOrRoute } from '../tree/node.js';
import { dataOrNothing } from '../tree/stack.js';
import { canRun, parametersOf, type Target } from '../tree/target.js';
import { startStates, type Tree } from '../tree/walk.js';
import { describeCommand } from './describe.js';

/** The JSON Schema of the values that `invoke` takes. Of two parameters with one key, the inner one stands. */
function schemaOf(tree: Tree, target: Target): JsonSchema {
  const fields = new Map<string, Type<unknown>>();
  for (const { key, type, required, fallback } of parametersOf(target)) {
    if (!fields.has(key)) fields.set(key, required || type.info.optional ? type : type.default(fallback?.()));
  }
  const context = tree.contextWith(dataOrNothing(tree, target.frame, target.stack));
  return t.object(Object.fromEntries(fields), { strict: true }).jsonSchema({ ...context, values: {} });
}

/** Every command that is shown and can be invoked, to any depth. */
export function listCommands(grammar: Grammar): CommandListing[] {
  const { tree, scopes } = grammar;
  return listAll(tree, startStates(tree, scopes.stack))
    .filter((target) => !isModeOrRoute(target.entry) && canRun(target))
    .map((target) => {
      const { tool } = target.entry.declared;
      return {
        ...describeCommand(grammar, target, atPrompt),
        ...(tool ? { tool: tool === true ? {} : tool } : {}),
        jsonSchema: () => schemaOf(tree, target),
      };
    });
}
