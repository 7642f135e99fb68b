import { createTheme } from '@virgule/format';
import type { Renderer, Session } from '@virgule/store';
import { emptyDraft } from './editor/draft.js';
import { Keymap } from './keys/keymap.js';
import type { RendererOptions } from './options.js';
import { closed } from './shell/closed.js';
import type { Controller } from './shell/controller.js';
import { guardProcess } from './terminal/process-guard.js';
import { Terminal } from './terminal/terminal.js';
import { defaultBanner } from './view/banner.js';

/** With no terminal to type at, each line of the input is entered as it is. */
async function enterLines(stdin: NodeJS.ReadStream, { runner, session }: Controller): Promise<void> {
  const { createInterface } = await import('node:readline');
  createInterface({ input: stdin, crlfDelay: Infinity, signal: session.signal })
    .on('line', (text) => runner.add([{ ...emptyDraft, text }]))
    .on('close', () => runner.close());
}

/** Ends the session when the terminal goes away. The result stops watching. */
function watchStreams(session: Session, stdin: NodeJS.ReadStream, stdout: NodeJS.WriteStream): () => void {
  let gone = false;
  const lost = (): void => {
    gone = true;
    void session.close();
  };
  stdout.on('error', lost);
  stdin.on('error', lost);
  if (stdin.isTTY) stdin.on('end', lost);
  return () => {
    // A terminal that has gone fails every later write too.
    if (gone) return;
    stdout.off('error', lost);
    stdin.off('error', lost).off('end', lost);
  };
}

/** Makes the renderer that runs a session at a prompt. It throws on a key, action or style that does not exist. */
export function createRenderer(options: RendererOptions = {}): Renderer {
  const keymap = new Keymap(options.keys);
  createTheme(options.theme);
  return {
    async run(session, { history } = {}) {
      const { stdin = process.stdin, stdout = process.stdout, env = process.env, components } = options;
      const terminal = new Terminal(session, { ...options, stdin, stdout, env }, history);
      const { shell } = terminal;
      if (components) {
        const { CustomParts } = await import('./react/custom-parts.js');
        terminal.custom = new CustomParts(
          components,
          () => terminal.redraw.soon(),
          (text) => shell.warn(text),
        );
      }
      const resized = (): void => shell.resized();
      const unguard = stdin === process.stdin ? guardProcess(session, terminal) : undefined;
      const unwatch = watchStreams(session, stdin, stdout);
      const undivert = terminal.divertStreams();
      stdout.on('resize', resized);
      let stop: (() => void) | undefined;
      try {
        const { banner = stdin.isTTY ? defaultBanner(session.store, keymap) : false } = options;
        if (banner) shell.output.show(typeof banner === 'string' ? { type: 'text', text: banner } : banner);
        shell.output.status(options.status ?? {});
        stop = shell.start();
        await terminal.take();
        if (!stdin.isTTY) await enterLines(stdin, shell);
        await closed(session);
      } finally {
        stop?.();
        terminal.custom?.unmount();
        terminal.redraw.stop();
        terminal.release();
        undivert();
        stdout.off('resize', resized);
        // A failed write is reported a moment later.
        await new Promise(setImmediate);
        unwatch();
        unguard?.();
      }
    },
  };
}
