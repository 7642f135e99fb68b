import { type Check, compile } from './ajv.js';
import { nestsBeyond } from './json.js';
import { defaultNesting, tooDeep } from './read-json.js';
import { type Result, settle } from './result.js';
import type { ConversionContext, Type } from './type.js';

/**
 * Checks JSON against a type with ajv. Where both refuse, the type's own wording is used, so that a
 * value is refused in the same words whether it was typed or sent.
 */
export function validatorOf<T>(
  type: Type<T>,
): (json: unknown, context?: ConversionContext) => Promise<Result<T>> {
  let fixed: Promise<Check> | undefined;
  return async (json, context) => {
    const nesting = context?.nesting ?? defaultNesting;
    if (nestsBeyond(json, nesting)) return tooDeep(nesting);
    const own = await settle(type.fromJson(json, context));
    if (!own.ok) return own;
    // With no context, choices computed at use stay out of the schema; the type has just checked them.
    fixed ??= compile(type.jsonSchema());
    const problem = (await fixed)(json);
    return problem ? { ok: false, problem } : own;
  };
}
