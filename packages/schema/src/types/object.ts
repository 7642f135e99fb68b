import { defineType } from '../core/define-type.js';
import { readJson } from '../core/read-json.js';
import { accept, andThen, type Conversion, combine, refuse } from '../core/result.js';
import { didYouMean, suggest } from '../core/suggest.js';
import type { ConversionContext, Fields, Infer, Type } from '../core/type.js';
import { describeValue, isNot } from '../core/wording.js';
import { isRecord, type Json } from '../json/json.js';
import { nestAt } from '../json-schema/references.js';

type Flat<T> = { -readonly [K in keyof T]: T[K] } & {};

/** The object that fields give. An optional field is an optional key. */
export type InferFields<F> = Flat<
  { [K in keyof F as undefined extends Infer<F[K]> ? never : K]: Infer<F[K]> } & {
    [K in keyof F as undefined extends Infer<F[K]> ? K : never]?: Infer<F[K]>;
  }
>;

/** An object with named fields, typed as JSON. Keys that it does not know are kept, unless it is `strict`. */
export function object<F extends Fields>(
  fields: F,
  options: { readonly strict?: boolean } = {},
): Type<InferFields<F>> {
  const entries = Object.entries(fields);
  const keys = Object.keys(fields);

  const fromJson = (json: unknown, context?: ConversionContext): Conversion<InferFields<F>> => {
    if (!isRecord(json)) return isNot(json, 'an object');
    const unknownKey = options.strict
      ? Object.keys(json).find((key) => !Object.hasOwn(fields, key))
      : undefined;
    if (unknownKey !== undefined) {
      const hint = didYouMean(suggest(unknownKey, keys));
      return refuse(`There is no key named ${describeValue(unknownKey)}.`, { hint, path: [unknownKey] });
    }
    const filled: Record<string, unknown> = { ...json };
    const fill = (key: string, value: unknown): void => {
      if (value === undefined || (value === filled[key] && Object.hasOwn(filled, key))) return;
      Object.defineProperty(filled, key, { value, enumerable: true, writable: true, configurable: true });
    };
    const [unsettled, unsettledKeys]: [Conversion<unknown>[], string[]] = [[], []];
    for (const [key, type] of entries) {
      const given = Object.hasOwn(json, key) ? json[key] : undefined;
      let part: Conversion<unknown>;
      if (given !== undefined) part = type.fromJson(given, context && { ...context, name: key });
      else if (type.info.optional && type.info.whenLeftOut) part = type.info.whenLeftOut();
      else
        part = type.info.optional
          ? accept(type.info.fallback?.())
          : refuse(`The key ${describeValue(key)} is missing.`);
      if (part.ok) fill(key, part.value);
      else {
        unsettled.push(part);
        unsettledKeys.push(key);
      }
    }
    if (unsettled.length === 0) return accept(filled as InferFields<F>);
    return andThen(combine(unsettled, unsettledKeys), (values) => {
      for (const [at, key] of unsettledKeys.entries()) fill(key, values[at]);
      return accept(filled as InferFields<F>);
    });
  };

  const fieldJson = (key: string, value: unknown, context?: ConversionContext): Json =>
    Object.hasOwn(fields, key) ? (fields[key] as Type<unknown>).toJson(value, context) : (value as Json);

  return defineType<InferFields<F>>(
    { kind: 'object', label: 'JSON object', fields, secret: entries.some(([, type]) => type.info.secret) },
    {
      fromText: (text, context) => andThen(readJson(text, context), (json) => fromJson(json, context)),
      fromJson,
      toJson: (value, context) =>
        Object.fromEntries(
          Object.entries(value).flatMap(([key, child]) =>
            child === undefined ? [] : [[key, fieldJson(key, child, context)]],
          ),
        ),
      schema(context) {
        const required = keys.filter((key) => !fields[key]?.info.optional);
        const properties = entries.map(([key, type]) => [
          key,
          nestAt(['properties', key], type.jsonSchema(context)),
        ]);
        return {
          type: 'object',
          properties: Object.fromEntries(properties),
          required: required.length > 0 ? required : undefined,
          additionalProperties: options.strict ? false : undefined,
        };
      },
    },
  );
}
