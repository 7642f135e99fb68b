/** `$ARGUMENTS[0]`, `$ARGUMENTS`, `$1` and `{{name}}`. A price such as `$10` or `$1.50` is none. */
const placeholder = /\$ARGUMENTS(?:\[(\d+)\]|\b)|\$(\d)(?![.,]?\d)|\{\{ *([^\s{}]+) *\}\}/g;

/** What a placeholder stands for: everything that was typed, one argument by its index, or one by its name. */
export type Reference = 'all' | number | { readonly name: string };

/** The text of a value, or of each item of a list. An argument that was left out has no items. */
export type Filling = string | readonly string[];

/** The placeholders of one file. */
export class Placeholders {
  readonly #names: readonly string[];
  readonly #firstNumber: number;
  /** Those that the file uses. */
  readonly references: readonly Reference[];

  /** `names` are the declared arguments. A file that uses `$0` counts from there, as Claude Code does. */
  constructor(template: string, names: readonly string[]) {
    const distinct = new Map<string, RegExpExecArray>();
    for (const match of template.matchAll(placeholder)) distinct.set(match[0], match);
    const matches = [...distinct.values()];
    this.#names = names;
    this.#firstNumber = matches.some(([, , number]) => number === '0') ? 0 : 1;
    this.references = matches.flatMap((match) => this.#referenceOf(match) ?? []);
  }

  #referenceOf([, index, number, name]: readonly (string | undefined)[]): Reference | undefined {
    if (index !== undefined) return Number(index);
    if (number !== undefined) return Number(number) - this.#firstNumber;
    if (name !== undefined && this.#names.includes(name)) return { name };
    return name === undefined || name === 'args' ? 'all' : undefined;
  }

  /** Writes `{{ name }}` as one word. */
  static compact(line: string): string {
    return line.replace(placeholder, (written) => written.replaceAll(' ', ''));
  }

  /**
   * Fills a text in one pass, so that no value is looked into. A placeholder that `lookUp` has nothing for stays.
   * A text that is one placeholder gives that one's filling as it is.
   */
  fill(text: string, lookUp: (reference: Reference) => Filling | undefined): Filling {
    let whole: Filling | undefined;
    const filled = text.replace(placeholder, (...match: string[]) => {
      const reference = this.#referenceOf(match);
      const filling = (reference === undefined ? undefined : lookUp(reference)) ?? match[0] ?? '';
      if (match[0] === text) whole = filling;
      return textOf(filling);
    });
    return whole ?? filled;
  }
}

export const textOf = (filling: Filling): string =>
  typeof filling === 'string' ? filling : filling.join(' ');
