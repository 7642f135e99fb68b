import type { StreamFormatOptions, StreamFormatter } from './streams/formatter.js';
import { createLightStreamFormatter } from './streams/light.js';
import { createMarkdownFormatter } from './streams/markdown.js';

/** Formats text that arrives in pieces: each line once when it is final, and the rest as often as it is asked for. */
export function createStreamFormatter(options: StreamFormatOptions): StreamFormatter {
  const { format } = options;
  return format === 'markdown'
    ? createMarkdownFormatter(options)
    : createLightStreamFormatter({ ...options, format });
}
