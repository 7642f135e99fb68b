import type { CallToolResult } from '@modelcontextprotocol/server';
import { sanitize } from '@virgule/format';
import { type CommandError, errorOf, type Outcome, toJson } from '@virgule/store';

/** What a handler said beside its outcome. */
export interface Transcript {
  /** What it printed, as plain text, if it printed at all. */
  readonly output: string | undefined;
  readonly warnings: readonly string[];
}

/** An outcome in JSON, and its text, which stands before the handler's output when it is an error. */
interface Answer {
  readonly structured?: Readonly<Record<string, unknown>>;
  readonly text?: string;
  readonly isError?: true;
}

function jsonOrNothing(value: unknown): unknown {
  try {
    return value === undefined ? undefined : toJson(value);
  } catch {
    return undefined;
  }
}

function errorAnswer({ code, message, hint, details }: Omit<CommandError, 'exitCode'>): Answer {
  return {
    isError: true,
    text: sanitize(`${code}: ${message}${hint ? `\n${hint}` : ''}`),
    structured: { error: { code, message, hint, details: jsonOrNothing(details) } },
  };
}

function answerOf(outcome: Outcome): Answer {
  if (!outcome.ok) return errorAnswer(outcome.error);
  if (outcome.value === undefined) return {};
  try {
    const json = toJson(outcome.value);
    const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
    const structured = isObject ? (json as Record<string, unknown>) : { result: json };
    return { structured, text: JSON.stringify(structured) };
  } catch (thrown) {
    const message = `The command ran, but its result has no JSON form: ${errorOf(thrown).message}`;
    return errorAnswer({ code: 'failed', message });
  }
}

/** Adds a field beside the handler's own. While one of those has its name, the name gains a `_`. */
function withField(fields: Answer['structured'], name: string, value: unknown): Answer['structured'] {
  return fields && Object.hasOwn(fields, name)
    ? withField(fields, `_${name}`, value)
    : { ...fields, [name]: value };
}

/** Some clients read only the text content and some only the structured, so each holds everything. */
function resultOf(answer: Answer, { output, warnings }: Transcript, repeatsOutput = true): CallToolResult {
  const { text, isError } = answer;
  let structuredContent = answer.structured;
  if (output !== undefined && repeatsOutput)
    structuredContent = withField(structuredContent, 'output', output);
  if (warnings.length > 0) structuredContent = withField(structuredContent, 'warnings', warnings);
  const said = [output, ...warnings.map((warning) => `warning: ${warning}`)];
  const texts = isError ? [text, ...said] : [...said, text];
  return {
    ...(isError ? { isError } : {}),
    content: texts.flatMap((one) => (one === undefined ? [] : [{ type: 'text' as const, text: one }])),
    ...(structuredContent ? { structuredContent } : {}),
  };
}

function sizeOf(result: CallToolResult): number {
  try {
    return Buffer.byteLength(JSON.stringify(result));
  } catch {
    // It is longer than a string can be.
    return Infinity;
  }
}

/** What the client is sent for a call. A client hangs up on a message that is too long, so none is past `limit` bytes. */
export function resultWithin(limit: number, outcome: Outcome, transcript: Transcript): CallToolResult {
  const answer = answerOf(outcome);
  const whole = resultOf(answer, transcript);
  const size = sizeOf(whole);
  if (size <= limit) return whole;

  if (transcript.output !== undefined) {
    const notice = 'What the command printed is too large to send twice, so it is in the text content alone.';
    const lean = resultOf(answer, { ...transcript, warnings: [...transcript.warnings, notice] }, false);
    if (sizeOf(lean) <= limit) return lean;
  }
  const ending = outcome.ok ? 'ran' : `failed (${outcome.error.code})`;
  const error = errorAnswer({
    code: 'limit',
    message: `The command ${ending}, but its result has ${size} bytes, which is past the result limit of ${limit}.`,
    hint: 'Ask for less at a time.',
    details: { size, limit },
  });
  return resultOf(error, { output: undefined, warnings: [] });
}
