import type { JsonSchema } from '../core/json.js';
import { accept, type Result, refuse } from '../core/result.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined };

/** The part of Standard Schema, with its JSON Schema extension, that is used here. Zod 4.2 and later fit it. */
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

export function jsonSchemaOf({ '~standard': standard }: StandardSchema): JsonSchema {
  if (standard.jsonSchema) return standard.jsonSchema.input({ target: 'draft-2020-12' });
  throw new TypeError(
    `This ${standard.vendor} schema does not give a JSON Schema, which help and completion need.`,
  );
}

export async function checkStandard(schema: StandardSchema, json: unknown): Promise<Result<unknown>> {
  const { value, issues } = await schema['~standard'].validate(json);
  const issue = issues?.[0];
  if (!issue) return accept(value);
  const path = issue.path?.map((step) => String(typeof step === 'object' ? step.key : step));
  return refuse(/[.!?]$/.test(issue.message) ? issue.message : `${issue.message}.`, { path });
}
