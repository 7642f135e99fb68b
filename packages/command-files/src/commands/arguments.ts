import { type FieldsSource, t, toFields, toJson } from '@virgule/schema';
import type { Definition } from '../formats/definition.js';
import { type Filling, Placeholders, type Reference, textOf } from './placeholders.js';

type Values = Readonly<Record<string, unknown>>;

/** How a file's command takes its arguments, and what its placeholders become. */
export interface Arguments {
  readonly declaration: { readonly args?: FieldsSource; readonly passThrough?: boolean };
  readonly placeholders: Placeholders;
  lookUp(values: Values, reference: Reference): Filling | undefined;
}

function fillingOf(value: unknown): Filling {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.map((item) => textOf(fillingOf(item)));
  return typeof value === 'object' ? JSON.stringify(toJson(value)) : String(value);
}

/** Arguments that the file declares. A number counts them in order. */
function declared(args: FieldsSource, template: string): Arguments {
  const names = Object.keys(toFields(args).fields);
  return {
    declaration: { args },
    placeholders: new Placeholders(template, names),
    lookUp(values, reference) {
      if (reference === 'all') return names.flatMap((name) => fillingOf(values[name]));
      const name = typeof reference === 'number' ? names[reference] : reference.name;
      return name === undefined ? undefined : fillingOf(values[name]);
    },
  };
}

/** With no `args`, a command takes any text; or any words, if it picks them by number. */
export function argumentsOf({ args, run, body, argumentHint }: Definition): Arguments {
  const template = run ? run.map(({ text }) => text).join('\n') : body;
  if (args) return declared(args as FieldsSource, template);
  const placeholders = new Placeholders(template, []);
  const { references } = placeholders;
  const about = argumentHint ?? 'What is put into the command';

  if (!references.some((reference) => typeof reference === 'number')) {
    // A macro that has no place for text refuses it.
    const takesText = !run || references.length > 0;
    const declaration = takesText ? { args: { text: t.text().optional().describe(about) } } : {};
    return { declaration, placeholders, lookUp: ({ text }) => fillingOf(text) };
  }
  return {
    declaration: { args: { words: t.rest(t.string()).describe(about) }, passThrough: true },
    placeholders,
    lookUp(values, reference) {
      const words = values.words as readonly string[];
      // In prose, a `$2` that nothing was given for may be a price, or part of a script.
      if (typeof reference === 'number') return words[reference] ?? (run ? [] : undefined);
      return run ? words : words.map((word) => (/^$|\s/.test(word) ? `"${word}"` : word));
    },
  };
}
