import type { Progress } from '@modelcontextprotocol/server';
import { formatBlock } from '@virgule/format';
import type { Block, Outcome, Tools, Ui } from '@virgule/store';
import { progressTo } from './progress.js';
import type { Transcript } from './result.js';

/** Shows everything on stderr. */
export const stderrUi: Ui = { show: (block) => void process.stderr.write(`${formatBlock(block)}\n`) };

interface Call {
  readonly name: string;
  readonly values: unknown;
  readonly signal: AbortSignal;
  /** Set when the client asked to hear of progress. */
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

const isWarning = (block: Block): boolean =>
  block.type === 'text' && (block.tone === 'warning' || block.tone === 'error');

/** Runs a tool, and keeps what it prints and warns of. Its whole log goes to stderr as well. */
export async function callTool(
  tools: Tools,
  { name, values, signal, onProgress }: Call,
): Promise<{ outcome: Outcome; transcript: Transcript }> {
  const printed: string[] = [];
  const warnings: string[] = [];
  // Work that the command leaves behind may print after the call has been answered.
  let isOpen = true;
  const ui: Ui = {
    show(block, destination) {
      if (isOpen && !destination.diagnostic) printed.push(formatBlock(block));
      else stderrUi.show(block, destination);
      if (isOpen && destination.diagnostic && isWarning(block)) warnings.push(formatBlock(block));
    },
    progress: onProgress && progressTo((progress) => isOpen && onProgress(progress)),
  };
  const outcome = await tools.call(name, values, { signal, ui });
  isOpen = false;
  return { outcome, transcript: { output: printed.length > 0 ? printed.join('\n') : undefined, warnings } };
}
