import type { ErrorObject } from 'ajv';
import { formats } from './formats.js';
import type { JsonSchema } from './json.js';
import type { Problem } from './result.js';

/** Gives the first thing wrong with a value, if anything is. */
export type Check = (json: unknown) => Problem | undefined;

function problemOf({ instancePath, message, params }: ErrorObject): Problem {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~'));
  const extra: unknown = params.additionalProperty;
  return { message: `The value ${message}${extra === undefined ? '' : ` ("${extra}")`}.`, path };
}

/** Compiles a schema. Each has an ajv of its own, which is cheap without meta-schemas and shares nothing. */
export async function compile(schema: JsonSchema): Promise<Check> {
  const isDraft7 = /draft-0[4-7]/.test(String(schema.$schema)) || Array.isArray(schema.items);
  // ajv is CommonJS, and once it is bundled a dynamic import gives only its default export.
  const Ajv = isDraft7
    ? (await import('ajv')).default.Ajv
    : (await import('ajv/dist/2020.js')).default.Ajv2020;
  const validate = new Ajv({
    formats,
    meta: false,
    validateSchema: false,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    logger: false,
  }).compile(schema);
  return (json) => (validate(json) ? undefined : problemOf(validate.errors?.[0] as ErrorObject));
}
