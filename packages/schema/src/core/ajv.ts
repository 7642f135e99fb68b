import type { ErrorObject, ValidateFunction } from 'ajv';
import { loadFormats } from '#formats';
import type { JsonSchema } from '../json/json.js';
import { isMultipleOf } from '../json/numbers.js';
import { toDraft2020 } from '../json-schema/draft-2020.js';
import { accept, type Problem, type Result } from './result.js';
import { reasonOf } from './wording.js';

/** A JSON Schema as ajv judges it. ajv is loaded, and the schema compiled, at the first use. */
export interface AjvChecker {
  /** Rejects with a `TypeError` if the schema cannot be compiled. */
  compile(): Promise<unknown>;
  check(json: unknown): Promise<Result<unknown>>;
}

function problemOf({ instancePath, message, params }: ErrorObject): Problem {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~'));
  const extra: unknown = params.additionalProperty;
  return { message: `The value ${message}${extra === undefined ? '' : ` ("${extra}")`}.`, path };
}

/** Each schema has an ajv of its own, which is cheap without meta-schemas and shares nothing. */
async function compileSchema(schema: JsonSchema): Promise<ValidateFunction> {
  // ajv is CommonJS, and once it is bundled a dynamic import gives only its default export.
  const { Ajv2020 } = (await import('ajv/dist/2020.js')).default;
  const ajv = new Ajv2020({
    formats: loadFormats(),
    meta: false,
    validateSchema: false,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    logger: false,
  });
  // ajv's own divides in binary, where 19.99 is no multiple of 0.01.
  ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    errors: false,
    error: { message: ({ schema: step }) => `must be multiple of ${step}` },
    compile(step: number) {
      if (!(step > 0 && step < Infinity)) throw new Error('multipleOf must be greater than 0');
      return (value: number) => isMultipleOf(value, step);
    },
  });
  try {
    return ajv.compile(toDraft2020(schema));
  } catch (cause) {
    const isForbidden = (cause as Error).name === 'EvalError';
    const reason = isForbidden
      ? 'ajv needs eval, which is forbidden here. Use t types or a Standard Schema.'
      : reasonOf(cause);
    throw new TypeError(`The JSON Schema cannot be compiled: ${reason}`, { cause });
  }
}

export function ajvChecker(schema: JsonSchema): AjvChecker {
  let compiled: Promise<ValidateFunction> | undefined;
  const compile = (): Promise<ValidateFunction> => (compiled ??= compileSchema(schema));
  return {
    compile,
    async check(json) {
      const validate = await compile();
      return validate(json)
        ? accept(json)
        : { ok: false, problem: problemOf(validate.errors?.[0] as ErrorObject) };
    },
  };
}
