import { errorOf, type Renderer } from '@virgule/store';
import { checkOptions, type Painter, runPrompt, type Surface, textPainter } from '@virgule/terminal/internal';
import { type ComponentHost, extensionName, inkIsMissing } from './context.js';
import type { RendererOptions } from './options.js';

/** Where Ink cannot be loaded, the painter of @virgule/terminal takes over. */
async function loadPainter(surface: Surface, options: RendererOptions): Promise<Painter> {
  try {
    const [{ InkPainter }, app = options.app] = await Promise.all([
      import('./standalone/ink-painter.js'),
      options.loadApp?.(),
    ]);
    return new InkPainter(surface, { ...options, app });
  } catch (thrown) {
    if (options.app || options.loadApp || options.components)
      surface.transcript.warn(`The app's components could not be loaded. ${errorOf(thrown).message}`);
    return textPainter(options.input);
  }
}

/** Ink takes some tenths of a second to load. Unless that would leave out an author's components, the prompt does not wait. */
function startPainting(surface: Surface, options: RendererOptions): Painter | Promise<Painter> {
  const loading = loadPainter(surface, options);
  if (options.app || options.components) return loading;
  const replaced = loading.then((painter) => {
    surface.replacePainter(painter);
    return painter.extension?.(extensionName) as ComponentHost | undefined;
  });
  const host: ComponentHost = {
    async show(element, signal) {
      const loaded = await replaced;
      if (!loaded) throw inkIsMissing();
      return loaded.show(element, signal);
    },
  };
  const { stdin = process.stdin } = options;
  return {
    ...textPainter(options.input),
    extension: (name) => (name === extensionName && stdin.isTTY ? host : undefined),
  };
}

/** Makes the renderer that runs a session at a prompt. It throws on a key, action or style that does not exist. */
export function createRenderer<State = unknown>(options: RendererOptions<State> = {}): Renderer {
  const untyped = options as RendererOptions;
  checkOptions(options);
  return {
    run: (session, { history } = {}) =>
      runPrompt(session, { ...untyped, history }, (surface) => startPainting(surface, untyped)),
  };
}
