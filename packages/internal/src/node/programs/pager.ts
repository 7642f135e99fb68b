import { parse } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readCommandLine, runCommandLine } from './command-line.js';

/** The terminal that a pager would be shown on. */
interface PagerHost {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  cellWidth(line: string): number;
  handOver<T>(callback: () => Promise<T>): Promise<T>;
}

/** Whether a text leaves no row of the window for the prompt. */
function fillsWindow(text: string, { stdout: { columns, rows }, cellWidth }: PagerHost): boolean {
  const heights = text.split('\n', rows).map((line) => Math.ceil(cellWidth(line) / columns) || 1);
  return heights.reduce((total, height) => total + height, 0) >= rows;
}

/** Shows painted text in the user's pager if it fills the window, and says whether it did. */
export async function page(render: () => Promise<string>, host: PagerHost): Promise<boolean> {
  const { stdin, stdout, env, signal } = host;
  // A child inherits the process's terminal, whichever streams the prompt is on.
  const hasTerminal = stdout === process.stdout && stdout.isTTY && stdin.isTTY && stdout.rows > 0;
  const setting = (env.PAGER ?? (process.platform === 'win32' ? 'more' : 'less')).trim();
  if (!hasTerminal || env.TERM === 'dumb' || setting === '' || setting === 'cat') return false;
  const text = await render();
  if (!fillsWindow(text, host)) return false;

  const { program, args } = readCommandLine(setting);
  // Only less is known to take colours.
  const isLess = parse(program).name === 'less';
  const input = `${isLess ? text : stripVTControlCharacters(text)}\n`;
  const pager = { program, args: isLess ? ['-R', ...args] : args };
  const code = await host.handOver(() => runCommandLine(pager, { input, env, signal }).catch(() => 1));
  // A pager that failed may have shown nothing. One that was interrupted has been dismissed.
  return code === 0 || code === null || signal.aborted;
}
