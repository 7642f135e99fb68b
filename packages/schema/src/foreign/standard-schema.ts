import { isPromise } from '../core/is-promise.js';
import { accept, type Conversion, type Result, refuse, settle } from '../core/result.js';
import { reasonOf } from '../core/wording.js';
import { isRecord, type JsonSchema } from '../json/json.js';
import { toDraft2020 } from '../json-schema/draft-2020.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined };

/** The part of Standard Schema, with its JSON Schema extension, that is used here. Zod, Valibot and ArkType fit it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema?: { readonly input: (options: { readonly target: 'draft-2020-12' }) => JsonSchema };
  };
}

export function isStandard(schema: object): schema is StandardSchema {
  return '~standard' in schema;
}

/** By vendor: what makes it describe all that it can, rather than throw at a transform or a Date. */
const lenientOptions: Readonly<Record<string, object>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

/** `first` without the defaults that differ in `second`. Those are made anew for each use, so none can be shown. */
function withoutFreshDefaults(first: unknown, second: unknown): unknown {
  if (Array.isArray(first)) return first.map((item, at) => withoutFreshDefaults(item, Object(second)[at]));
  if (!isRecord(first) || !isRecord(second)) return first;
  const kept = Object.entries(first).filter(
    ([key, value]) => key !== 'default' || JSON.stringify(value) === JSON.stringify(second[key]),
  );
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutFreshDefaults(value, second[key])]));
}

/** The JSON Schema of what a schema takes in. Throws if its library gives none. */
export function jsonSchemaOf({ '~standard': { vendor, jsonSchema } }: StandardSchema): JsonSchema {
  if (!jsonSchema) {
    const advice =
      vendor === 'valibot' ? ' Wrap it in toStandardJsonSchema, from @valibot/to-json-schema.' : '';
    throw new TypeError(
      `This ${vendor} schema does not give a JSON Schema, which help and completion need.${advice}`,
    );
  }
  const options = { target: 'draft-2020-12', libraryOptions: lenientOptions[vendor] } as const;
  const schema = jsonSchema.input(options);
  const hasDefault = JSON.stringify(schema).includes('"default":');
  return toDraft2020(
    hasDefault ? (withoutFreshDefaults(schema, jsonSchema.input(options)) as JsonSchema) : schema,
  );
}

const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);

const pathOf = ({ path }: Issue): string[] | undefined =>
  path && Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));

/**
 * Asks a schema, and gives its answer at once unless it is async. What the author's code throws, as a preprocessor
 * may at a value of the wrong type, is a refusal. With `key`, only the faults of that key of an object count.
 */
export function checkStandard(schema: StandardSchema, json: unknown, key?: string): Conversion<unknown> {
  const read = ({ value, issues }: Verdict): Result<unknown> => {
    const issue = issues && [...issues].find((one) => key === undefined || pathOf(one)?.[0] === key);
    return issue
      ? refuse(sentence(issue.message), { path: pathOf(issue)?.slice(key === undefined ? 0 : 1) })
      : accept(value);
  };
  const thrown = (error: unknown): Result<unknown> => read({ issues: [{ message: reasonOf(error) }] });
  try {
    const verdict = schema['~standard'].validate(json);
    if (!isPromise(verdict)) return read(verdict as Verdict);
    const result = Promise.resolve(verdict as Promise<Verdict>).then(read, thrown);
    return { later: () => result };
  } catch (error) {
    return thrown(error);
  }
}

interface ZodParser {
  safeParseAsync?(json: unknown): Promise<{ data?: unknown; error?: Verdict }>;
}

/**
 * Asks a schema when there is time to wait. Zod's `validate` first tries without waiting: an async refinement
 * would run twice, and nothing would handle its first rejection.
 */
export function checkStandardLater(schema: StandardSchema, json: unknown): Promise<Result<unknown>> {
  const { vendor } = schema['~standard'];
  const zod = schema as ZodParser;
  if (vendor !== 'zod' || !zod.safeParseAsync) return settle(checkStandard(schema, json));
  const validate = async (): Promise<Verdict> => {
    const parsed = await zod.safeParseAsync?.(json);
    return { value: parsed?.data, issues: parsed?.error?.issues };
  };
  return settle(checkStandard({ '~standard': { vendor, validate } }, json));
}

interface LibraryMarks {
  readonly type?: unknown;
  readonly in?: LibraryMarks;
  readonly _zod?: { readonly optin?: string };
}

/** Whether an async schema is marked as optional. The standard has no such mark, so those of Zod and Valibot are read. */
export function isMarkedOptional(schema: StandardSchema): boolean {
  let first = schema as LibraryMarks;
  while (first.type === 'pipe' && first.in) first = first.in;
  if (first._zod) return first._zod.optin !== undefined && first.type !== 'transform';
  return first.type === 'optional' || first.type === 'nullish';
}
