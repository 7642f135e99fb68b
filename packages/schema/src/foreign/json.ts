import { defineType } from '../core/define-type.js';
import { readJson } from '../core/read-json.js';
import { accept, andThen } from '../core/result.js';
import type { Type } from '../core/type.js';
import type { Json } from '../json/json.js';
import { type InferSchema, type Schema, toType } from './to-type.js';

/** Any JSON value. */
export function json(): Type<Json>;
/** A JSON value that fits a `t` type, a JSON Schema or a Standard Schema. */
export function json<const S extends Schema>(schema: S): Type<InferSchema<S>>;
export function json(schema?: Schema): Type<unknown> {
  const inner = schema === undefined ? undefined : toType(schema);
  const fromJson: Type<unknown>['fromJson'] = (value, context) =>
    inner?.fromJson(value, context) ?? accept(value);
  return defineType(
    {
      kind: 'json',
      label: 'JSON',
      secret: inner?.info.secret,
      description: inner?.info.description,
      compile: inner?.info.compile,
    },
    {
      fromText: (text, context) => andThen(readJson(text, context), (value) => fromJson(value, context)),
      fromJson,
      toJson: (value, context) => (inner ? inner.toJson(value, context) : (value as Json)),
      schema: (context) => inner?.jsonSchema(context) ?? {},
    },
  );
}
