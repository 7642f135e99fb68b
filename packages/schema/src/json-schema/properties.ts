import { isRecord, type JsonSchema } from '../json/json.js';
import { dereference, extract } from './references.js';

/** One named value of an object, with a schema that stands alone. */
export interface Property {
  readonly key: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

const deepest = 8;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The properties of several schemas as one list. A key that they describe differently may have any of its forms. */
function merge(lists: readonly Property[][], isRequired: (key: string) => boolean): Property[] {
  const all = lists.flat();
  return [...new Set(all.map(({ key }) => key))].map((key) => {
    const forms = new Map(
      all.filter((one) => one.key === key).map(({ schema }) => [JSON.stringify(schema), schema]),
    );
    const [first = {}] = forms.values();
    return {
      key,
      schema: forms.size > 1 ? { anyOf: [...forms.values()] } : first,
      required: isRequired(key),
    };
  });
}

const requires = (list: readonly Property[], key: string): boolean =>
  list.some((one) => one.key === key && one.required);

function collect(given: unknown, root: JsonSchema, depth: number): Property[] | undefined {
  if (!isRecord(given) || depth > deepest) return undefined;
  const schema = dereference(given, root);
  const inner = (members: unknown): Property[][] =>
    listOf(members).flatMap((one) => [collect(one, root, depth + 1)].filter((list) => list !== undefined));
  const choices = inner(schema.anyOf ?? schema.oneOf);
  const parts = inner(schema.allOf);
  if (choices.length > 0) parts.push(merge(choices, (key) => choices.every((list) => requires(list, key))));
  if (schema.type !== 'object' && !isRecord(schema.properties) && parts.length === 0) return undefined;
  const own = Object.entries(isRecord(schema.properties) ? schema.properties : {}).map(([key, property]) => ({
    key,
    schema: isRecord(property) ? dereference(property, root) : {},
    required: false,
  }));
  const added = parts.map((list) => list.filter(({ key }) => !own.some((one) => one.key === key)));
  return merge(
    [own, ...added],
    (key) => listOf(schema.required).includes(key) || parts.some((list) => requires(list, key)),
  );
}

/** The named values of an object's schema, through references, intersections and unions. Nothing if it is no object. */
export function propertiesOf(root: JsonSchema): Property[] | undefined {
  return collect(root, root, 0)?.map((property) => ({ ...property, schema: extract(property.schema, root) }));
}
