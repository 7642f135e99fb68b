import { type Command, command } from '@virgule/store';
import type { Definition } from '../formats/definition.js';
import { argumentsOf } from './arguments.js';
import { runMacro } from './macro.js';
import { type Filling, textOf } from './placeholders.js';

/** A text's first line, cut to suit a menu. */
function summaryOf(text: string): string | undefined {
  const letters = Array.from(/[^\s#].{0,200}/.exec(text)?.[0] ?? '');
  return (letters.length > 100 ? `${letters.slice(0, 99).join('')}…` : letters.join('')) || undefined;
}

/** The command that a file defines. */
export function commandOf(name: string, definition: Definition, file: string): Command {
  const { description, run, body } = definition;
  const { declaration, placeholders, lookUp } = argumentsOf(definition);
  const summary = summaryOf(description ?? body);
  const help = [description !== summary && description, run && body, `From ${file}`];
  return command({
    name,
    summary,
    description: help.filter(Boolean).join('\n\n'),
    ...declaration,
    run(values, context) {
      const fill = (text: string): Filling =>
        placeholders.fill(text, (reference) => lookUp(values, reference));
      if (run) return runMacro(run, fill, context);
      // What was typed is never dropped: a body with no place for it has it added.
      const unplaced = placeholders.references.length === 0 ? textOf(lookUp(values, 'all') ?? '') : '';
      return context.sendText([textOf(fill(body)), unplaced].filter(Boolean).join('\n\n'));
    },
  });
}
