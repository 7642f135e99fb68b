import { didYouMean, suggest } from '@virgule/schema';
import { failure } from '@virgule/store';

/** What a command file says, whatever its format. */
export interface Definition {
  readonly description: string | undefined;
  readonly argumentHint: string | undefined;
  /** A JSON Schema for each argument, or one for an object of them. */
  readonly args: Readonly<Record<string, unknown>> | undefined;
  /** The lines of a macro, each with its `FILE:LINE`. */
  readonly run: readonly { readonly text: string; readonly origin: string }[] | undefined;
  readonly body: string;
  /** Faults that do not keep it from being used. */
  readonly warnings: readonly Error[];
}

/** The keys of a file, as its parser gave them. */
export interface Header {
  readonly values: Readonly<Record<string, unknown>>;
  /** The `FILE:LINE` of a key, or of something within its value. */
  originOf(...path: (string | number)[]): string;
}

/** The error for a fault at a `FILE:LINE`. */
export const faultAt = (origin: string, message: string, hint?: string): Error =>
  failure(`${origin}: ${message}`, { code: 'syntax', hint, details: { origin } });

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const keys = ['description', 'argument-hint', 'args', 'run'];
const jsonTypes = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'];

export function textAt({ values, originOf }: Header, key: string): string | undefined {
  const value = values[key] ?? undefined;
  if (typeof value === 'object') throw faultAt(originOf(key), `"${key}" must be text.`, 'Put it in quotes.');
  return value === undefined ? undefined : String(value).trim() || undefined;
}

/** Finds the commonest faults of a schema now, while its line is known. The rest are found when it is first used. */
function checkSchema(schema: unknown, name: string, origin: string): void {
  if (!isRecord(schema)) {
    throw faultAt(origin, `The argument "${name}" needs a JSON Schema.`, 'For example: { type: string }');
  }
  const type = [schema.type ?? []].flat().find((one) => !jsonTypes.includes(one as string));
  if (type !== undefined) {
    throw faultAt(
      origin,
      `${JSON.stringify(type)} is not a JSON Schema type.`,
      `Types: ${jsonTypes.join(', ')}.`,
    );
  }
  try {
    if (schema.pattern !== undefined) new RegExp(String(schema.pattern), 'u');
  } catch {
    throw faultAt(origin, `The pattern of "${name}" is not a regular expression.`);
  }
}

function argsOf({ values, originOf }: Header): Definition['args'] {
  const args = values.args ?? undefined;
  if (args === undefined) return undefined;
  if (!isRecord(args)) throw faultAt(originOf('args'), '"args" must give a JSON Schema for each name.');
  const isWhole = args.type === 'object';
  for (const [name, schema] of Object.entries(isWhole ? (args.properties ?? {}) : args)) {
    checkSchema(schema, name, isWhole ? originOf('args', 'properties', name) : originOf('args', name));
  }
  return args;
}

function runOf({ values, originOf }: Header): Definition['run'] {
  const run = values.run ?? undefined;
  if (run === undefined) return undefined;
  if (typeof run === 'string') {
    const lines = run.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
    return lines.map((line) => ({ text: line.trim(), origin: originOf('run') }));
  }
  if (!Array.isArray(run)) throw faultAt(originOf('run'), '"run" must list command lines.');
  return run.map((line, at) => {
    if (typeof line === 'string') return { text: line.trim(), origin: originOf('run', at) };
    throw faultAt(originOf('run', at), 'A line of "run" must be text.', 'Put it in quotes.');
  });
}

/** Other programs have keys of their own, such as `model`. So only one that is damaged, or nearly one of ours, is remarked on. */
function misspellings({ values, originOf }: Header): Error[] {
  return Object.keys(values).flatMap((key) => {
    const isDamaged = /[^\w.-]/.test(key);
    const near = keys.includes(key) ? undefined : didYouMean(suggest(key, keys));
    const hint = near ?? (isDamaged ? 'A key has only letters, digits and dashes.' : undefined);
    return hint ? [faultAt(originOf(key), `The key "${key}" is not used.`, hint)] : [];
  });
}

/** Checks a file's keys. Throws the first fault. */
export function definitionOf(header: Header, body: string): Definition {
  return {
    description: textAt(header, 'description'),
    argumentHint: textAt(header, 'argument-hint'),
    args: argsOf(header),
    run: runOf(header),
    body: body.replace(/^\s*\n/, '').trimEnd(),
    warnings: misspellings(header),
  };
}
