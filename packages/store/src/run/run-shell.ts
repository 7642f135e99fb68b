// Carries out the parts of a line that are for the system shell.
import type { Capture, SystemShell } from '../api/system-shell.js';
import type { Destination, Ui } from '../api/ui.js';
import { errorOf, failed } from '../base/failure.js';
import type { Ended } from './announce.js';
import { CommandCall } from './command-call.js';
import { perform } from './perform.js';
import { presentValue } from './present.js';
import type { Invocation } from './runtime.js';

/** Runs a shell line as a command named `!`, so that middleware and listeners see it. */
export async function runShellLine(
  invocation: Invocation,
  shell: SystemShell,
  line: string,
  input: Uint8Array | undefined,
): Promise<Ended> {
  const call = new CommandCall(invocation, undefined, { values: { line }, flags: {} });
  const { ui, signal } = call.context;
  call.name = '!';
  const outcome = await perform(call, (values) =>
    ui.handOver(() => shell.run(String(values.line), { input, signal })),
  );
  return { outcome, call };
}

/** Sends a command's output to `capture` while `isOpen` holds, and all else to `screen`. It has no size, like a pipe. */
function diverted(screen: Ui, capture: Ui, isOpen: () => boolean): Ui {
  const uiFor = ({ diagnostic, region }: Destination): Ui =>
    diagnostic || region || !isOpen() ? screen : capture;
  return {
    show: (block, destination) => uiFor(destination).show(block, destination),
    stream:
      screen.stream && capture.stream && ((options) => (uiFor(options) as Required<Ui>).stream(options)),
    write: (data) => uiFor({}).write?.(data) ?? false,
    progress: screen.progress?.bind(screen),
    ask: screen.ask?.bind(screen),
    status: screen.status?.bind(screen),
    handOver: screen.handOver?.bind(screen),
    copy: screen.copy?.bind(screen),
    extension: screen.extension?.bind(screen),
  };
}

/** How a command ended, and the output that was kept for a program. */
export interface CapturedEnd extends Ended {
  readonly kept?: Uint8Array;
}

/** Runs a command with its output, or else its value, captured. */
export async function runCaptured(
  screen: Ui,
  open: () => Promise<Capture>,
  runWith: (ui: Ui) => Promise<Ended>,
): Promise<CapturedEnd> {
  let ended: Ended | undefined;
  try {
    const capture = await open();
    ended = presentValue(await runWith(diverted(screen, capture.ui, () => !ended)));
    return { ...ended, kept: await capture.end(ended.outcome.ok) };
  } catch (thrown) {
    return { call: ended?.call, outcome: failed(errorOf(thrown)) };
  }
}
