import { defineType } from '../core/define-type.js';
import { readJson } from '../core/read-json.js';
import { accept, andThen } from '../core/result.js';
import type { Type, TypeInfo } from '../core/type.js';
import { type Bounds, isNot } from '../core/wording.js';
import type { JsonSchema } from '../json/json.js';
import { alternativesOf, typeOf } from '../json-schema/alternatives.js';
import { formatTest } from '../json-schema/formats.js';
import { boolean } from '../types/boolean.js';
import { choice } from '../types/choice.js';
import { list } from '../types/list.js';
import { int, number } from '../types/number.js';
import { string } from '../types/string.js';
import { union } from '../types/union.js';

const deepestList = 4;

/** Takes the JSON values of one type, or all of them. */
function jsonOfType(
  info: TypeInfo,
  wanted?: { readonly type: string; readonly noun: string },
): Type<unknown> {
  const fromJson: Type<unknown>['fromJson'] = (json) =>
    !wanted || typeOf(json) === wanted.type ? accept(json) : isNot(json, wanted.noun);
  return defineType<unknown>(info, {
    fromText: (text, context) => (wanted ? andThen(readJson(text, context), fromJson) : accept(text)),
    fromJson,
    schema: () => ({}),
  });
}

const anything = (): Type<unknown> => jsonOfType({ kind: 'json', label: 'value' });

/** Libraries give the safe range as an integer's bounds, which says nothing to a reader. */
function boundsOf(low: unknown, high: unknown): Bounds {
  const [min, max] = [low, high].map((bound) =>
    typeof bound === 'number' && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined,
  );
  return (min ?? -Infinity) > (max ?? Infinity) ? {} : { min, max };
}

/** JSON Schema's integers go past the safe ones. */
function anyInteger(bounds: Bounds): Type<unknown> {
  const safe = int(bounds);
  return defineType<unknown>(safe.info, {
    fromText: (text) => safe.fromText(text),
    fromJson: (json) => (Number.isInteger(json) ? number(bounds) : safe).fromJson(json),
    schema: () => ({}),
  });
}

function nearestToOne(schema: JsonSchema, root: JsonSchema, depth: number): Type<unknown> {
  const { type, format } = schema;
  if (schema.enum && (type === 'string' || type === 'number')) return choice(schema.enum as string[]);
  switch (type) {
    case 'string': {
      const known = typeof format === 'string' && formatTest(format) ? format : undefined;
      return string({ format: known, ...boundsOf(schema.minLength, schema.maxLength) });
    }
    case 'integer':
      return anyInteger(boundsOf(schema.minimum, schema.maximum));
    case 'number':
      return number(boundsOf(schema.minimum, schema.maximum));
    case 'boolean':
      return boolean();
    case 'null':
      return jsonOfType({ kind: 'custom', label: 'null' }, { type, noun: 'null' });
    case 'array': {
      const isUniform = !schema.prefixItems && depth < deepestList;
      const item = isUniform ? nearestType(alternativesOf(schema.items, root), root, depth + 1) : anything();
      return list(item, boundsOf(schema.minItems, schema.maxItems));
    }
    case 'object':
      return jsonOfType({ kind: 'json', label: 'JSON' }, { type, noun: 'an object' });
    default:
      return anything();
  }
}

/** The built-in type that is nearest to a schema's alternatives. It gives help, completion and the wording of common faults. */
export function nearestType(
  alternatives: readonly JsonSchema[] | undefined,
  root: JsonSchema,
  depth = 0,
): Type<unknown> {
  if (!alternatives?.length) return anything();
  const isListed = ({ type, enum: values }: JsonSchema): boolean =>
    Boolean(values) && (type === 'string' || type === 'number');
  const listed = alternatives.filter(isListed).flatMap((one) => one.enum as string[]);
  // A choice cannot hold both 1 and "1".
  const isOneChoice = listed.length > 0 && new Set(listed.map(String)).size === listed.length;
  const others = alternatives
    .filter((one) => !(isOneChoice && isListed(one)))
    .map((one) => nearestToOne(one, root, depth));
  const members = isOneChoice ? [choice(listed), ...others] : others;
  const [first] = members;
  return first && members.every(({ info }) => members.length === 1 || info.kind === 'boolean')
    ? first
    : union(members);
}
