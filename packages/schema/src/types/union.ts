import { defineType } from '../core/define-type.js';
import { type Conversion, type Problem, refuse, whenSettled } from '../core/result.js';
import { didYouMean } from '../core/suggest.js';
import type { ConversionContext, Infer, Type } from '../core/type.js';
import { describeValue } from '../core/wording.js';
import type { Json } from '../json/json.js';
import { nestAt } from '../json-schema/references.js';

type Members = readonly Type<unknown>[];

const sortOf = (value: unknown): string => Object.prototype.toString.call(value);

/** The JSON form that `member` gives `value`, if the value is one of its own. */
function jsonFormIn(
  member: Type<unknown>,
  value: unknown,
  context?: ConversionContext,
): { json: Json } | undefined {
  try {
    const json = member.toJson(value, context);
    const back = member.fromJson(json, context);
    return back.ok === undefined || (back.ok && sortOf(back.value) === sortOf(value)) ? { json } : undefined;
  } catch {
    return undefined;
  }
}

/** A value of the first of several types that accepts it. */
export function union<const M extends Members>(members: M): Type<Infer<M[number]>>;
export function union<const M extends Members>(...members: M): Type<Infer<M[number]>>;
export function union(...given: readonly (Members | Type<unknown>)[]): Type<unknown> {
  const members = given.flat();
  if (members.length === 0) throw new TypeError('A union needs at least one type.');
  const label = members.map(({ info }) => info.label).join(' or ');

  const first = (
    value: unknown,
    convert: (member: Type<unknown>) => Conversion<unknown>,
    problems: readonly Problem[] = [],
  ): Conversion<unknown> => {
    const member = members[problems.length];
    if (member) {
      return whenSettled(convert(member), (result) =>
        result.ok || result.problem.limit ? result : first(value, convert, [...problems, result.problem]),
      );
    }
    const suggestions = problems.flatMap((problem) => problem.suggestions ?? []);
    const choices = problems.flatMap((problem) => problem.choices ?? []);
    return refuse(`${describeValue(value)} does not fit any of: ${label}.`, {
      hint: didYouMean(suggestions) ?? problems.map(({ message }) => message).join(' '),
      ...(choices.length > 0 ? { choices, suggestions } : {}),
    });
  };

  return defineType(
    { kind: 'union', label, members, secret: members.some(({ info }) => info.secret) },
    {
      fromText: (text, context) => first(text, (member) => member.fromText(text, context)),
      fromJson: (json, context) => first(json, (member) => member.fromJson(json, context)),
      toJson(value, context) {
        for (const member of members) {
          const form = jsonFormIn(member, value, context);
          if (form) return form.json;
        }
        return value as Json;
      },
      schema: (context) => ({
        anyOf: members.map((member, at) => nestAt(['anyOf', String(at)], member.jsonSchema(context))),
      }),
    },
  );
}
