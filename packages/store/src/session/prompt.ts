import type { Frame } from '../tree/frame.js';
import type { View } from './view.js';

/** The entered scopes as a prompt names them: each once, and a route with its `@`. */
function trailOf(stack: readonly Frame[]): string[] {
  return stack.map(({ name, entry }, at) => {
    const outer = `${stack[at - 1]?.name} `;
    return `${entry?.kind === 'route' ? '@' : ''}${name.startsWith(outer) ? name.slice(outer.length) : name}`;
  });
}

export function promptOf(view: View): string {
  const { stack, core, session } = view;
  const inner = stack.at(-1);
  const plain = `${[core.store.name, ...trailOf(stack)].join(' ')}> `;
  try {
    const own = inner ? inner.entry?.declared.prompt : core.store.options.prompt;
    if (typeof own !== 'function') return own ?? plain;
    return String(own((inner ? view.contextAt(inner, stack) : session) as never));
  } catch {
    // It is asked for on every redraw, where a report would repeat without end.
    return plain;
  }
}
