import type { ContextUi } from '@virgule/store';
import type { ReactNode } from 'react';

/** The width for a pipe or a file, which has none. */
const defaultColumns = 80;

/** Prints a React element once, as part of a command's output. A pipe gets it as plain text. */
export async function printElement(
  ctx: { readonly ui: Pick<ContextUi, 'size' | 'stream'> },
  element: ReactNode,
): Promise<void> {
  const { renderToString } = await import('ink');
  const text = renderToString(element, { columns: ctx.ui.size?.columns ?? defaultColumns });
  const stream = ctx.ui.stream({ format: 'ansi' });
  stream.write(text);
  stream.end();
}
