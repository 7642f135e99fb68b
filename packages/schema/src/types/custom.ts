import { ajvChecker } from '../core/ajv.js';
import type { Candidate, Completer, ValueContext } from '../core/completer.js';
import { defineType } from '../core/define-type.js';
import { isPromise } from '../core/is-promise.js';
import { accept, andThen, type Conversion, type Result } from '../core/result.js';
import type { ConversionContext, Type } from '../core/type.js';
import { isNot, reasonOf, withArticle } from '../core/wording.js';
import type { JsonSchema } from '../json/json.js';
import { toDraft2020 } from '../json-schema/draft-2020.js';
import { holdsSecret } from '../json-schema/secrets.js';

/** A type of the author's own. Its JSON form is its text. */
export interface CustomOptions<T, Seen = unknown> {
  /** What help and errors call it, such as `duration`. */
  readonly name: string;
  /**
   * Converts text. To refuse it, return `undefined`, or throw an error whose message says what to do.
   * It runs on every key while a line is typed, unless it is an `async` function.
   */
  readonly parse: (text: string, context: ValueContext & Seen) => T | undefined | Promise<T | undefined>;
  /** The text of a value. Default: `String`. */
  readonly format?: (value: T) => string;
  readonly complete?: readonly Candidate[] | Completer<Seen>;
  /** Keywords to add to `{ type: 'string' }`. ajv holds JSON from outside to them. */
  readonly schema?: JsonSchema;
}

/** A type with its own name, conversion and completion. */
export function custom<T, Seen = unknown>(options: CustomOptions<T, Seen>): Type<T> {
  const { name, parse, format = String } = options;
  const isAsync = Object.prototype.toString.call(parse) === '[object AsyncFunction]';
  const fromText = (text: string, context?: ConversionContext): Conversion<T> => {
    const run = (): ReturnType<typeof parse> =>
      parse(text, { values: {}, ...context } as ValueContext & Seen);
    const parsed = (value: T | undefined): Result<T> =>
      value === undefined ? isNot(text, withArticle(name)) : accept(value);
    const thrown = (error: unknown): Result<T> => isNot(text, withArticle(name), reasonOf(error));
    if (isAsync) return { later: () => (run() as Promise<T>).then(parsed, thrown) };
    try {
      const value = run();
      if (!isPromise(value)) return parsed(value as T);
      const result = (value as Promise<T>).then(parsed, thrown);
      return { later: () => result };
    } catch (error) {
      return thrown(error);
    }
  };
  const schema = { type: 'string', title: name, ...(options.schema && toDraft2020(options.schema)) };
  const checker = options.schema && ajvChecker(schema);
  const fromJson = (json: unknown, context?: ConversionContext): Conversion<T> => {
    if (typeof json !== 'string') return isNot(json, 'a string');
    const parsed = fromText(json, context);
    if (!checker || !context?.isValidating) return parsed;
    return andThen(parsed, (value) => andThen({ later: () => checker.check(json) }, () => accept(value)));
  };
  const type = defineType<T>(
    {
      kind: 'custom',
      label: name,
      computed: parse.length > 1,
      secret: checker && holdsSecret(schema),
      compile: checker?.compile,
    },
    {
      fromText,
      fromJson,
      toJson: (value) => format(value),
      // Parsing may need a session, so only a value that the author can format is read back.
      fromDefault(value) {
        const back = options.format && parse.length < 2 ? fromText(format(value as T)) : undefined;
        return back?.ok === false ? back : accept(value as T);
      },
      schema: () => schema,
    },
  );
  return options.complete ? type.complete(options.complete) : type;
}
