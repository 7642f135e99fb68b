import { createTheme } from '@virgule/format/light';
import { checkKeys, createPrompt, type Prompt } from '@virgule/prompt';
import type { History, Renderer, Session } from '@virgule/store';
import { defaultBanner } from './banner.js';
import { aborted, closed } from './closed.js';
import { guardProcess } from './device/process-guard.js';
import { borders } from './layout/border.js';
import type { RendererOptions, ShellOptions } from './options.js';
import { type Painter, type Surface, textPainter } from './painter.js';
import { Terminal } from './terminal.js';
import { createView } from './view.js';

/** With no terminal to type at, each line of the input is entered as it is. */
async function enterLines(stdin: NodeJS.ReadStream, prompt: Prompt): Promise<void> {
  const { createInterface } = await import('node:readline');
  createInterface({ input: stdin, crlfDelay: Infinity, signal: prompt.session.signal })
    .on('line', (text) => prompt.send({ action: 'run', text }))
    .on('close', () => prompt.close());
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

/** Throws on a key, action, style or border that does not exist. */
export function checkOptions({
  keys,
  theme,
  input,
}: Pick<ShellOptions, 'theme' | 'input'> & { readonly keys?: Readonly<Record<string, unknown>> }): void {
  checkKeys(keys);
  createTheme(theme);
  if (input?.border && !Object.hasOwn(borders, input.border))
    throw new TypeError(`"${input.border}" is not a border. Use ${Object.keys(borders).join(', ')}.`);
}

/** Runs a session at a prompt until it ends, or `signal` aborts. Keys that are typed while the painter is made wait for it. */
export async function runPrompt(
  session: Session,
  options: RendererOptions & { readonly history?: History | undefined; readonly signal?: AbortSignal },
  createPainter: (surface: Surface) => Painter | Promise<Painter>,
): Promise<void> {
  const prompt = createPrompt(session, options);
  const terminal = new Terminal(prompt, options);
  const { stdin, stdout, transcript, stray, redraw, appends } = terminal;
  if (appends) prompt.configure({ menu: 'tab' });
  const resized = (): void => {
    terminal.changed('user');
    void session.emit('resize', terminal.size());
  };
  const unguard = stdin === process.stdin ? guardProcess(session, () => terminal.close()) : undefined;
  const unwatch = watchStreams(session, stdin, stdout);
  const unsubscribe = prompt.subscribe((cause) => terminal.changed(cause));
  stdout.on('resize', resized);
  let painter: Painter | undefined;
  let detach: (() => void) | undefined;
  const replacePainter = (next: Painter): void => {
    painter = next;
    terminal.paintWith(next);
    redraw.soon();
  };
  try {
    await terminal.take();
    const first = await createPainter({ prompt, transcript, stray, redraw, appends, replacePainter });
    replacePainter(painter ?? first);
    const { banner = stdin.isTTY ? defaultBanner(session.store, prompt, terminal.size().columns) : false } =
      options;
    if (banner) transcript.show(typeof banner === 'string' ? { type: 'text', text: banner } : banner);
    detach = prompt.attach(createView(terminal, session.signal));
    terminal.listen();
    redraw.now();
    if (!stdin.isTTY) await enterLines(stdin, prompt);
    await Promise.race([closed(prompt), ...(options.signal ? [aborted(options.signal)] : [])]);
  } finally {
    detach?.();
    unsubscribe();
    redraw.stop();
    stray.end();
    await transcript.flushed();
    painter?.dispose?.();
    terminal.close();
    stdout.off('resize', resized);
    // A failed write is reported a moment later.
    await new Promise(setImmediate);
    unwatch();
    await unguard?.();
  }
}

/** Makes the renderer that runs a session at a prompt. It throws on a key, action or style that does not exist. */
export function createRenderer<State = unknown>(options: RendererOptions<State> = {}): Renderer {
  checkOptions(options);
  return {
    run: (session, { history } = {}) =>
      runPrompt(session, { ...(options as RendererOptions), history }, () => textPainter(options.input)),
  };
}
