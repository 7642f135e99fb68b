import { createAnsiFormatter } from './ansi.js';
import type { StreamFormatOptions, StreamFormatter } from './formatter.js';
import { createPlainFormatter } from './plain.js';

/** `createStreamFormatter` for plain and `ansi` text. */
export function createLightStreamFormatter(
  options: StreamFormatOptions & { readonly format?: 'ansi' },
): StreamFormatter {
  return options.format === 'ansi' ? createAnsiFormatter(options) : createPlainFormatter(options);
}
