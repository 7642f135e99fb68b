import { cellWidth, highlightWith } from '@virgule/format/light';
import { copyToClipboard } from '@virgule/internal/node';
import type { Keystroke, Prompt, PromptView, Span } from '@virgule/prompt';
import type { TerminalSize } from '@virgule/store';
import { restoreRawMode } from './device/keyboard.js';
import { shareLoan } from './device/share-loan.js';
import type { StrayOutput } from './device/stray-output.js';
import type { Input } from './keys/decoder.js';
import type { Scene } from './layout/scene.js';
import type { Transcript } from './transcript.js';

/** In milliseconds. A line that has ended sooner cannot have run another program. */
const quickestChild = 2;

/** A terminal that a prompt has to itself, or shares with someone's Ink app. */
export interface Device {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  readonly env: NodeJS.ProcessEnv;
  readonly transcript: Transcript;
  readonly stray: StrayOutput;
  size(): TerminalSize;
  /** Writes to the terminal itself, past whatever takes stray output. */
  write(text: string): void;
  drawNow(): void;
  /** Sets the terminal's modes again, since a child may have changed them. */
  restoreModes(): void;
  /** Leaves the terminal as it was found while `callback` runs. */
  lend(callback: () => Promise<void>): Promise<void>;
  extension(name: string): unknown;
}

/** A terminal that does not know its size reports 0. */
export function sizeOf({ columns, rows }: Pick<NodeJS.WriteStream, 'columns' | 'rows'>): TerminalSize {
  return { columns: columns || 80, rows: rows || 24 };
}

/** What there is to draw just now. */
export function sceneOf(prompt: Prompt, transcript: Transcript): Scene {
  const snapshot = prompt.getSnapshot();
  return {
    snapshot,
    cancelKey: snapshot.busy ? (prompt.keyFor('cancel-command') ?? prompt.keyFor('interrupt')) : undefined,
    unfinished: (rows) => transcript.unfinishedIn(undefined, rows),
  };
}

/** Hands what a terminal sent to a prompt: keystrokes to its keys, and focus reports to its session. */
export function sendInputs(prompt: Prompt, inputs: readonly Input[]): void {
  const keystrokes: Keystroke[] = [];
  for (const input of inputs) {
    if (input.type !== 'report') keystrokes.push(input);
    else if (input.text === 'I') void prompt.session.emit('focus');
    else if (input.text === 'O') void prompt.session.emit('blur');
  }
  prompt.press(keystrokes);
}

/** What a prompt needs from its view, for a terminal. `signal` ends an editor that is still open. */
export function createView(device: Device, signal: AbortSignal): PromptView {
  const { stdin, stdout, env, transcript, stray } = device;
  let lineStartedAt = 0;
  const handOver = shareLoan(async (callback) => {
    stray.end();
    await transcript.flushed();
    await device.lend(callback);
  });
  return {
    isAttended: stdin.isTTY === true,
    show: (block, destination) => transcript.show(block, destination),
    stream: (options) => transcript.stream(options),
    echo: (prompt, line) => transcript.echo(prompt, line),
    clear: (destination) => transcript.clear(destination),
    scroll: (amount, unit) => transcript.scroll(amount, unit),
    extension: (name) => device.extension(name),
    terminalSize: () => (stdout.isTTY ? device.size() : undefined),
    highlight: (text, language) => highlightWith(transcript.looks.highlight, text, language) as Span[],
    handOver,
    async page(block, signal) {
      const { page } = await import('@virgule/internal/programs');
      const render = (): Promise<string> => transcript.render(block, device.size().columns);
      return page(render, { stdin, stdout, env, signal, cellWidth, handOver });
    },
    copy(text) {
      if (!stdout.isTTY || env.TERM === 'dumb') return false;
      device.write(copyToClipboard(text));
      return true;
    },
    beforeLine() {
      stray.beforeCommand();
      device.drawNow();
      lineStartedAt = performance.now();
    },
    afterLine() {
      stray.afterCommand();
      // An Enter that arrives just while raw mode is set again becomes a line feed, so it is not done without cause.
      if (performance.now() - lineStartedAt >= quickestChild) restoreRawMode(stdin);
      device.restoreModes();
    },
    suspend() {
      if (process.platform === 'win32' || stdin !== process.stdin) return undefined;
      // The whole group stops, as it would for the terminal's own Ctrl+Z. The call returns when it is continued.
      return handOver(() => void process.kill(0, 'SIGTSTP'));
    },
    async editText(text) {
      const { editExternally } = await import('./device/external-editor.js');
      return handOver(() => editExternally(text, env, signal));
    },
  };
}
