import type { CallToolResult, Progress, TextContent } from '@modelcontextprotocol/sdk/types.js';
import { formatBlock, sanitize } from '@virgule/format';
import { type CommandError, errorOf, type Outcome, toJson, type Ui } from '@virgule/store';
import { progressTo } from './progress.js';
import type { Toolbox } from './toolbox.js';

/** Shows everything on stderr. */
export const stderrUi: Ui = { show: (block) => void process.stderr.write(`${formatBlock(block)}\n`) };

interface Call {
  readonly name: string;
  readonly values: unknown;
  readonly signal: AbortSignal;
  /** Set when the client asked to hear of progress. */
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

const textOf = (text: string): TextContent => ({ type: 'text', text });

function jsonOrNothing(value: unknown): unknown {
  try {
    return value === undefined ? undefined : toJson(value);
  } catch {
    return undefined;
  }
}

function errorResult(error: CommandError, printed: TextContent[]): CallToolResult {
  const { code, message, hint } = error;
  return {
    isError: true,
    content: [textOf(sanitize(`${code}: ${message}${hint ? `\n${hint}` : ''}`)), ...printed],
    structuredContent: { error: { code, message, hint, details: jsonOrNothing(error.details) } },
  };
}

function resultOf(outcome: Outcome, printed: TextContent[]): CallToolResult {
  if (!outcome.ok) return errorResult(outcome.error, printed);
  if (outcome.value === undefined) return { content: printed };
  try {
    const json = toJson(outcome.value);
    const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
    const structuredContent = isObject ? (json as Record<string, unknown>) : { result: json };
    return { content: [...printed, textOf(JSON.stringify(structuredContent))], structuredContent };
  } catch (thrown) {
    const message = `The command ran, but its result has no JSON form: ${errorOf(thrown).message}`;
    return errorResult({ code: 'failed', message, exitCode: 1 }, printed);
  }
}

/** Runs a tool. What it prints is part of the result; its log, and an unexpected error's trace, go to stderr. */
export async function callTool(
  toolbox: Toolbox,
  { name, values, signal, onProgress }: Call,
): Promise<CallToolResult> {
  const command = toolbox.find(name);
  if (typeof command !== 'string') return errorResult(command, []);
  let lines: string[] | undefined = [];
  const ui: Ui = {
    show(block, destination) {
      if (lines && !destination.diagnostic) lines.push(formatBlock(block));
      else stderrUi.show(block, destination);
    },
    progress: onProgress && progressTo((progress) => lines && onProgress(progress)),
  };
  const outcome = await toolbox.session.invoke(command, values, { signal, ui });
  const printed = lines.length > 0 ? [textOf(lines.join('\n'))] : [];
  // Work that the command left behind may still print.
  lines = undefined;
  if (!outcome.ok && 'cause' in outcome.error) {
    toolbox.session.log.error(`The tool "${name}" failed.`, outcome.error.cause);
  }
  return resultOf(outcome, printed);
}
