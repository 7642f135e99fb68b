import { defineType } from '../core/define-type.js';
import { accept, andThen, type Conversion, combine, refuse } from '../core/result.js';
import type { ConversionContext, Type } from '../core/type.js';
import { describeValue, isNot } from '../core/wording.js';
import { isRecord } from '../json/json.js';
import { nestAt } from '../json-schema/references.js';
import { splitList } from './list.js';
import { string } from './string.js';

/** Free `key=value` words, as an object; empty when there are none. Values are strings unless a type is given. */
export function pairs<T = string>(type?: Type<T>): Type<Record<string, T>> {
  const item = type ?? (string() as unknown as Type<T>);
  const join = (keys: string[], parts: Conversion<T>[]): Conversion<Record<string, T>> =>
    andThen(combine(parts, keys), (values) =>
      accept(Object.fromEntries(values.map((value, at) => [keys[at], value]))),
    );
  const fromWords = (
    words: readonly string[],
    context?: ConversionContext,
  ): Conversion<Record<string, T>> => {
    const parts = new Map<string, Conversion<T>>();
    for (const [index, word] of words.entries()) {
      const equals = word.indexOf('=');
      const key = word.slice(0, equals);
      if (equals < 1)
        return refuse(`${describeValue(word)} is not in the form key=value.`, { path: [index] });
      if (parts.has(key)) return refuse(`The key ${describeValue(key)} is given twice.`, { path: [index] });
      parts.set(key, item.fromText(word.slice(equals + 1), context));
    }
    return join([...parts.keys()], [...parts.values()]);
  };
  return defineType<Record<string, T>>(
    {
      kind: 'pairs',
      label: 'key=value',
      item,
      secret: item.info.secret,
      optional: true,
      fallback: () => ({}),
    },
    {
      fromText: (text, context) => fromWords(splitList(text), context),
      fromWords,
      fromJson: (json, context) =>
        isRecord(json)
          ? join(
              Object.keys(json),
              Object.values(json).map((value) => item.fromJson(value, context)),
            )
          : isNot(json, 'an object'),
      toJson: (values, context) =>
        Object.fromEntries(Object.entries(values).map(([key, value]) => [key, item.toJson(value, context)])),
      schema: (context) => ({
        type: 'object',
        additionalProperties: nestAt(['additionalProperties'], item.jsonSchema(context)),
      }),
    },
  );
}
