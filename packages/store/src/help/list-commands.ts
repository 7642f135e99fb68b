import { type JsonSchema, type Type, t } from '@virgule/schema';
import type { CommandListing } from '../api/help.js';
import type { Grammar } from '../line/grammar.js';
import { atPrompt } from '../line/usage.js';
import { listAll } from '../tree/list.js';
import { isModeOrRoute } from '../tree/node.js';
import { dataOrNothing } from '../tree/stack.js';
import { canRun, parametersOf, type Target } from '../tree/target.js';
import { startStates } from '../tree/walk.js';
import { describeCommand } from './describe.js';
import { relationsOf } from './relations.js';

/** The JSON Schema of the values that `invoke` takes. Of two parameters with one key, the inner one stands. */
function schemaOf({ tree, env }: Grammar, target: Target): JsonSchema {
  const relations = relationsOf(target.entry, ({ key }) => key);
  const implied = Object.values(target.entry.declared.implies ?? {}).flatMap((values) =>
    Object.keys(values ?? {}),
  );
  const fields = new Map<string, Type<unknown>>();
  for (const parameter of parametersOf(target)) {
    const { key, type, required, fallback } = parameter;
    const { description, env: variable, hidden, optional } = type.info;
    const isNeeded = required && !(variable && env?.[variable]) && !implied.includes(key);
    if (fields.has(key) || (hidden && !isNeeded)) continue;
    const notes = [
      ...(description ? [description] : []),
      ...(variable ? [`If left out, it is read from the variable ${variable}.`] : []),
      ...relations.filter(({ about }) => about.includes(parameter)).map(({ sentence }) => sentence),
    ];
    const defaulted = required || optional ? type : type.default(fallback?.());
    fields.set(key, defaulted.withInfo({ optional: !isNeeded, description: notes.join('\n') || undefined }));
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
        jsonSchema: () => schemaOf(grammar, target),
      };
    });
}
