import type { Session } from '../api/session.js';
import type { StoreOptions } from '../api/store-options.js';
import type { Grammar } from '../line/grammar.js';
import { contextAt, type Stack } from '../tree/stack.js';

/** The entered scopes as a prompt names them: each once, and a route with its `@`. */
function trailOf(stack: Stack): string[] {
  return stack.map(({ name, entry }, at) => {
    const outer = stack[at - 1]?.name;
    const own = outer !== undefined && name.startsWith(`${outer} `) ? name.slice(outer.length + 1) : name;
    return entry.kind === 'route' ? `@${own}` : own;
  });
}

/** The innermost scope's own prompt, or at the top the store's; or else the app's name and the scopes'. */
export function promptOf(
  { tree, syntax, scopes }: Grammar,
  atTop: StoreOptions['prompt'],
  session: Session,
): string {
  const { stack } = scopes;
  const plain = `${[syntax.appName, ...trailOf(stack)].join(' ')}> `;
  const inner = stack.at(-1);
  try {
    if (!inner) return typeof atTop === 'function' ? String(atTop(session)) : (atTop ?? plain);
    const { prompt = plain } = inner.entry.declared;
    return typeof prompt === 'function' ? String(prompt(contextAt(tree, inner, stack))) : prompt;
  } catch {
    // It is asked for on every redraw, where a report would repeat without end.
    return plain;
  }
}
