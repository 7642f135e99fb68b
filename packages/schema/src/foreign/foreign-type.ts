import { defineType } from '../core/define-type.js';
import { andThen, type Conversion, type Problem, type Result, whenSettled } from '../core/result.js';
import type { ConversionContext, Type, TypeInfo } from '../core/type.js';
import type { JsonSchema } from '../json/json.js';
import { alternativesOf, hasFormOf } from '../json-schema/alternatives.js';
import { dereference } from '../json-schema/references.js';
import { holdsSecret, withoutSecretSamples } from '../json-schema/secrets.js';
import { nearestType } from './nearest-type.js';
import { readItems, readingsOf } from './readings.js';

/** How the author's own schema is asked about a value. */
export interface Judge {
  /** For a value that looks right. It should wait for the line to be run, since the author's code may be slow. */
  check(json: unknown): Conversion<unknown>;
  /**
   * For a value that looks wrong. It answers at once if it can, so that the fault shows while the line is typed.
   * A plain JSON Schema has none: it refuses whatever its nearest type does.
   */
  checkNow?(json: unknown): Conversion<unknown>;
}

const refused = (problem: Problem): Result<never> => ({ ok: false, problem });

/** The first value that is accepted, or else the first refusal. */
function firstAccepted(
  values: readonly unknown[],
  convert: (value: unknown) => Conversion<unknown>,
): Conversion<unknown> {
  const [value, ...others] = values;
  return whenSettled(convert(value), (result) =>
    result.ok || others.length === 0
      ? result
      : whenSettled(firstAccepted(others, convert), (next) => (next.ok ? next : result)),
  );
}

/** A type whose values `judge` alone accepts and converts. `schema`, in draft 2020-12, guides how text is read. */
export function foreignType(schema: JsonSchema, judge: Judge, info: Partial<TypeInfo>): Type<unknown> {
  const outline = { alternatives: alternativesOf(schema, schema), root: schema };
  const nearest = nearestType(outline.alternatives, schema);
  const list = nearest.info.kind === 'list' ? outline.alternatives?.[0] : undefined;

  /** `text` is what the value was read from, if it was. */
  const convert = (
    json: unknown,
    context: ConversionContext | undefined,
    text?: string,
  ): Conversion<unknown> => {
    const guess = nearest.fromJson(json, context);
    if (guess.ok !== false) return judge.check(json);
    const isMisshapen = !hasFormOf(json, outline.alternatives);
    const asText = isMisshapen && text !== undefined ? nearest.fromText(text, context) : guess;
    const { problem } = asText.ok === false ? asText : guess;
    if (!judge.checkNow) return refused(problem);
    // The schema has the author's own words; ours are kept where they name a type or the choices.
    return whenSettled(judge.checkNow(json), (result) =>
      !result.ok && (isMisshapen || problem.choices) ? refused(problem) : result,
    );
  };

  const top = dereference(schema, schema);
  const secret = holdsSecret(schema);
  const published = secret ? withoutSecretSamples(schema) : schema;
  return defineType(
    {
      ...nearest.info,
      description: typeof top.description === 'string' ? top.description : undefined,
      deprecated: top.deprecated === true ? '' : undefined,
      secret,
      fallback: 'default' in top ? () => structuredClone(top.default) : undefined,
      ...info,
      optional: info.optional || 'default' in top,
    },
    {
      fromText: (text, context) =>
        andThen(readingsOf(text, outline, context), (values) =>
          firstAccepted(values, (json) => convert(json, context, text)),
        ),
      fromWords:
        list &&
        ((words, context) =>
          andThen(readItems(words, list, schema, context), (json) => convert(json, context))),
      fromJson: (json, context) => convert(json, context),
      schema: () => published,
    },
  );
}
