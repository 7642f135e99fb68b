import { tokenize } from '@virgule/parser';
import type { Values } from '../api/needs.js';
import type { View } from '../session/view.js';
import type { Entry } from '../tree/node.js';

/** The two sides of `name = line`. The line loses its prefix, and any quotes round the whole of it. */
export function readDefinition(view: View, { definition = '' }: Values): { name: string; line?: string } {
  const [, name = '', written = ''] = /^([^\s=]*)\s*=?\s*([\s\S]*)$/.exec(String(definition)) ?? [];
  const { prefix } = view.core.store;
  const { tokens, problems } = tokenize(written);
  const line = tokens.length === 1 && problems.length === 0 ? (tokens[0]?.value ?? '') : written;
  const bare = (text: string): string => (text.startsWith(prefix) ? text.slice(prefix.length) : text);
  return { name: bare(name), ...(bare(line) ? { line: bare(line) } : {}) };
}

/**
 * Whether a built-in command's values are a line that holds a secret, or may: an alias's definition, or the
 * topic of `help`. A line within that line is not looked into.
 */
export function holdsSecretLine(view: View, { declared: { role } }: Entry, values: Values): boolean {
  if (role !== 'alias' && role !== 'help') return false;
  const line =
    role === 'alias' ? readDefinition(view, values).line : (values.topic as string[] | undefined)?.join(' ');
  if (!line) return false;
  if (view.isInner) return true;
  const inner = view.rehearsal();
  inner.isInner = true;
  const { words, storable } = inner.session.inspect(view.core.store.prefix + line);
  return (role === 'alias' && !storable) || words.some(({ secret }) => secret);
}
