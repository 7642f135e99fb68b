import { errorOf, type Renderer } from '@virgule/store';
import { checkOptions, type Painter, runPrompt, type Surface, textPainter } from '@virgule/terminal/internal';
import type { RendererOptions } from './options.js';

/** Where Ink cannot be loaded, the painter of @virgule/terminal takes over. */
async function loadPainter(surface: Surface, options: RendererOptions): Promise<Painter> {
  const loaded = await import('./standalone/ink-painter.js').catch((thrown) => ({ error: errorOf(thrown) }));
  if ('InkPainter' in loaded) return new loaded.InkPainter(surface, options);
  if (options.app || options.components) {
    const text = `Ink could not be loaded, so the app's components are left out. ${loaded.error.message}`;
    surface.transcript.show({ type: 'text', text, tone: 'warning' });
  }
  return textPainter(options.input);
}

/** Makes the renderer that runs a session at a prompt. It throws on a key, action or style that does not exist. */
export function createRenderer<State = unknown>(options: RendererOptions<State> = {}): Renderer {
  const untyped = options as RendererOptions;
  checkOptions(options);
  return {
    run: (session, { history } = {}) =>
      runPrompt(session, { ...untyped, history }, (surface) => loadPainter(surface, untyped)),
  };
}
