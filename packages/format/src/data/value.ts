import type { Block } from '@virgule/store';

type Scalar = string | number | boolean | null | undefined;
type Flat = Readonly<Record<string, Scalar | readonly Scalar[]>>;

/** Beyond this, records share too few keys to make a table. */
const mostColumns = 32;

function isScalar(value: unknown): value is Scalar {
  return typeof value !== 'object' || value === null;
}

function isScalars(value: unknown): value is readonly Scalar[] {
  return Array.isArray(value) && value.every(isScalar);
}

function isFlat(value: unknown): value is Flat {
  if (isScalar(value) || Array.isArray(value)) return false;
  const fields = Object.values(value as object);
  return fields.length > 0 && fields.every((field) => isScalar(field) || isScalars(field));
}

function cellOf(record: Flat, key: string): Scalar {
  const field = Object.hasOwn(record, key) ? record[key] : undefined;
  return isScalar(field) ? field : field.map(String).join(', ');
}

/** The block that suits a returned value: text, pairs, a table or JSON. */
export function blockForValue(value: unknown): Block {
  if (isScalar(value)) return { type: 'text', text: value === undefined ? '' : String(value) };
  if (isScalars(value)) return { type: 'text', text: value.map(String).join('\n') };
  if (isFlat(value)) {
    return { type: 'pairs', entries: Object.keys(value).map((key) => [key, String(cellOf(value, key))]) };
  }
  if (Array.isArray(value) && value.every(isFlat)) {
    const columns = [...new Set(value.flatMap(Object.keys))];
    if (columns.length <= mostColumns) {
      return {
        type: 'table',
        columns,
        rows: value.map((record) => columns.map((key) => cellOf(record, key))),
      };
    }
  }
  return { type: 'json', value };
}
