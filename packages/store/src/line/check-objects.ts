import type { Use } from '@virgule/parser';
import type { Problem } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
import type { Values } from '../api/needs.js';
import { refusal } from '../base/failure.js';
import { concealError, secretsIn } from '../base/secrets.js';
import type { Shape } from '../declare/shape.js';

function errorFor({ message, hint, path = [] }: Problem, uses: readonly Use[]): CommandError {
  const use = uses.find(({ parameter }) => parameter.key === path[0]);
  const span = use?.value ?? use?.name;
  return refusal({
    code: 'invalid-value',
    message: path.length > 0 ? `${path.join('.')}: ${message}` : message,
    ...(hint ? { hint } : {}),
    ...(span ? { span } : {}),
    ...(path.length > 0 ? { details: { parameter: String(path[0]) } } : {}),
  });
}

/** Has each schema that covers several values check them together, and puts its output in their place. `secrets` are those that went in. */
export async function checkObjects(
  { objectSchemas }: Shape,
  given: Values,
  uses: readonly Use[],
): Promise<{ values: Values; secrets: string[] } | { error: CommandError }> {
  let values = given;
  const secrets = objectSchemas.flatMap(({ fields }) => secretsIn(fields, given));
  for (const { fields, check } of objectSchemas) {
    const own = Object.entries(values).filter(
      ([key, value]) => Object.hasOwn(fields, key) && value !== undefined,
    );
    const result = await check?.(Object.fromEntries(own));
    if (result?.ok === false) return { error: concealError(errorFor(result.problem, uses), secrets) };
    const others = Object.entries(values).filter(([key]) => !Object.hasOwn(fields, key));
    values = { ...Object.fromEntries(others), ...(result?.value as Values) };
  }
  return { values, secrets };
}
